import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, NO_POWERDNS, signInAs, tenantOn, test, zonePage } from './support/fixtures';
import { axeFindings, button, field, panel, scrollsSideways } from './support/page';
import { SAMPLE_ZONE } from './support/tools';

const sampleFor = (zone: string) =>
  readFileSync(SAMPLE_ZONE, 'utf8').replace('$ORIGIN example.com.', `$ORIGIN ${zone}.`);

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 375],
] as const) {
  async function checkPages(page: Page, base: string, paths: string[]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    for (const path of paths) {
      await page.goto(base + path);
      await expect(page).toHaveTitle(/. · Cloud Portal/);
      if (path.includes('?')) await expect(panel(page)).toBeVisible();
      await expect(field(page, 'Loading')).toHaveCount(0);
      expect
        .soft({ path, findings: await axeFindings(page), sideways: await scrollsSideways(page) })
        .toEqual({ path, findings: [], sideways: false });
    }
  }

  test(`every page passes axe, has a title and fits ${width} px in the ${colorScheme} theme`, async ({
    page,
    server,
    tenant,
  }) => {
    test.slow();
    const zone = await tenant.createZone();
    await zone.import(sampleFor(zone.name));
    const org = `/orgs/${tenant.org}`;
    const project = `${org}/projects/production`;
    const paths = [
      '/orgs',
      '/nowhere',
      '/account',
      '/account?panel=password',
      '/forgot-password',
      '/reset-password',
      ...[
        'overview',
        'projects',
        'projects?panel=new',
        'templates',
        'templates?panel=new',
        'templates?panel=upload',
        'templates/microsoft-365',
        'templates/microsoft-365?panel=apply',
        'change-requests',
        'members',
        'members?panel=new',
        'groups',
        'roles',
        'roles?panel=new',
        'policies',
        'policies?panel=new',
        'policies?panel=explain',
        'service-accounts',
        'activity',
        'settings',
      ].map((path) => `${org}/${path}`),
      ...[
        'zones',
        'zones?panel=new',
        'zones?panel=import',
        'access',
        'settings',
        'settings?panel=default-template',
      ].map((path) => `${project}/${path}`),
      ...[
        'records',
        'records?record=@+MX',
        'records?panel=new&type=LOC',
        'records?panel=apply-template',
        'access',
        'history',
        'history?panel=change&id=2',
        'history?panel=restore&id=1',
        'health',
        'settings',
      ].map((tab) => zonePage(tenant, zone, tab)),
    ];

    await checkPages(page, server.url, paths);
  });

  test(`the operator pages pass axe, have a title and fit ${width} px in the ${colorScheme} theme`, async ({
    page,
    context,
    ownServer,
  }) => {
    test.slow();
    // The first account of a server is its operator.
    const server = await (await ownServer(NO_POWERDNS)).start();
    const { user, org, createZone } = await tenantOn(server);
    await createZone();
    await user.ok('DELETE', `/api/operator/zones/${(await createZone()).name}`);
    await signInAs(context, user, server.url);
    const paths = [
      'accounts',
      `accounts?panel=account&id=${user.id}`,
      'organizations',
      `organizations?panel=owner&id=${org}`,
      'zones',
      'jobs',
      'log',
    ];
    await checkPages(page, `${server.url}/operator/`, paths);
  });
}

test('the table shows 18 rows at once, and scrolls to the end of a large zone with few rows in the DOM', async ({
  page,
  server,
  tenant,
}) => {
  const zone = await tenant.createZone();
  await zone.import('$GENERATE 1-900 h${0,3} A 192.0.2.1');
  await page.goto(server.url + zonePage(tenant, zone));
  await expect(page.getByRole('row').nth(18)).toBeInViewport({ ratio: 1 });
  await expect(async () => {
    await page
      .getByRole('region', { name: 'Records' })
      .evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await expect(button(page, 'h900')).toBeInViewport({ timeout: 200 });
  }).toPass({ intervals: [50] });
  expect(await page.getByRole('row').count()).toBeLessThan(50);
});

test('a record is added by keyboard alone, and the focus returns to the button', async ({ page, server, tenant }) => {
  const zone = await tenant.createZone();
  await page.goto(server.url + zonePage(tenant, zone));
  await button(page, 'Add record').press('Enter');
  await expect(field(page, 'Name')).toBeFocused();
  for (const text of ['keys', '', '', '192.0.2.1']) {
    await page.keyboard.type(text);
    await page.keyboard.press(text.includes('.') ? 'Enter' : 'Tab');
  }
  await expect(button(page, 'Add record')).toBeFocused();
  expect(await zone.lines()).toEqual(['keys A 192.0.2.1']);
});

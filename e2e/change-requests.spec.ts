import type { Page } from '@playwright/test';
import { addMember, type TestZone } from '../server/testing/client';
import { test as base, expect, signInAs, zonePage } from './support/fixtures';
import { button, confirmation, expectAccessible, field, fill, panel, row, submit } from './support/page';

/** `page` is signed in as the owner, who makes the requests. */
const test = base.extend<{ reviewer: Page }>({
  async reviewer({ browser, server, tenant }, provide) {
    const reviewer = await browser.newPage();
    await signInAs(reviewer.context(), await addMember(tenant, 'editor'), server.url);
    await Promise.all([
      reviewer.waitForResponse('**/api/events*'),
      reviewer.goto(`${server.url}/orgs/${tenant.org}/projects`),
    ]);
    await provide(reviewer);
    await reviewer.close();
  },
});

const requireReview = (zone: TestZone, isOn = true) => zone.client.ok('PATCH', zone.path, { requireReview: isOn });
const proposal = (page: Page) => page.getByRole('dialog', { name: 'New change request' });
const state = (page: Page, label: string) => page.getByRole('main').getByText(label, { exact: true });

async function send(page: Page, action = 'Send for review', fields: Record<string, string> = {}) {
  await expect(proposal(page).getByText(/^This needs (no )?review$/)).toBeVisible();
  await fill(proposal(page), fields);
  await button(proposal(page), action).click();
  await expect(page.getByRole('heading', { name: 'Comments and events' })).toBeVisible();
  await expect(panel(page)).toHaveCount(0);
}

async function decide(page: Page, action: string, fields: Record<string, string> = {}) {
  await button(page, action).click();
  await submit(page, action, fields);
}

test('a saved record goes to review, is counted live, discussed, approved and served', async ({
  page,
  reviewer,
  server,
  tenant,
}) => {
  const zone = await tenant.createZone();
  await zone.put('www', 'A', '192.0.2.1');
  await requireReview(zone);
  await page.goto(server.url + zonePage(tenant, zone));
  await expect(page.getByText('This zone requires review.')).toBeVisible();
  await button(page, 'Edit www A').click();
  await field(page, 'IPv4 address').fill('192.0.2.2');
  await button(page, 'Send for review').click();
  await expect(proposal(page).getByText('This needs review')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(proposal(page)).toBeHidden();
  await expect(confirmation(page)).toBeHidden();
  await button(page, 'Send for review').click();
  await send(page, 'Send for review', { Message: 'Move the website' });
  await expect(button(page, 'Approve')).toHaveAttribute('aria-disabled', 'true');
  expect(await zone.lines()).toEqual(['www A 192.0.2.1']);

  await reviewer.getByRole('link', { name: 'Change requests 1 to review' }).click();
  await expect(row(reviewer, 'Move the website')).toContainText('Waiting for review');
  await expectAccessible(reviewer);
  await reviewer.getByRole('link', { name: 'Move the website' }).click();
  await field(reviewer, 'Add a comment').fill('Is the new server ready?');
  await button(reviewer, 'Comment').click();
  await expect(page.getByText('Is the new server ready?')).toBeVisible();
  await expectAccessible(reviewer);
  await decide(reviewer, 'Approve');
  await expect(reviewer.getByRole('link', { name: 'Change requests', exact: true })).toBeVisible();
  await expect(page.getByText('Published in 1 zone')).toBeVisible();
  await expect.poll(() => server.dig(`www.${zone.name}`, 'A')).toEqual(['192.0.2.2']);
  await page.getByRole('link', { name: 'Change 3 in the history' }).click();
  await expect(panel(page).getByText('192.0.2.2')).toBeVisible();
});

test('a conflicted request applies nothing until its author updates it', async ({ page, reviewer, server, tenant }) => {
  const zone = await tenant.createZone();
  await requireReview(zone);
  const edits = ['www', 'extra'].map((name) => ({
    name,
    type: 'A',
    ttl: 300,
    values: ['192.0.2.2'],
    baseVersion: null,
  }));
  const { id } = await tenant.user.ok('POST', `${tenant.orgPath}/change-requests`, {
    message: 'Add the website',
    zones: [{ name: zone.name, edits }],
  });
  await requireReview(zone, false);
  await zone.put('www', 'A', '192.0.2.9');
  await requireReview(zone);
  // The portal may find the conflict by itself first, and then the page offers no approval.
  await reviewer.request.post(`${server.url}${tenant.orgPath}/change-requests/${id}/approve`, {
    data: {},
    headers: { origin: server.url },
  });
  for (const each of [page, reviewer]) await each.goto(`${server.url}/orgs/${tenant.org}/change-requests/${id}`);
  await expect(state(page, 'Conflicted')).toBeVisible();
  await expect(page.getByText('www A is now 192.0.2.9')).toBeVisible();
  expect(await zone.lines()).toEqual(['www A 192.0.2.9']);
  await expectAccessible(page);

  await button(page, 'Update').click();
  await button(page.getByRole('group', { name: /^extra A/ }), 'Drop').click();
  await field(page, 'Values').fill('192.0.2.3');
  await expectAccessible(page);
  await submit(page, 'Update');
  await expect(row(reviewer, '192.0.2.3')).toContainText('192.0.2.9');
  await decide(reviewer, 'Approve');
  expect(await zone.lines()).toEqual(['www A 192.0.2.3']);
});

test('a draft that nobody confirms counts down and reverts by itself', async ({ page, server, tenant }) => {
  const zone = await tenant.createZone();
  await zone.put('www', 'A', '192.0.2.1');
  await page.goto(server.url + zonePage(tenant, zone));
  await button(page, 'Edit www A').click();
  await submit(page, 'Add to draft', { 'IPv4 address': '192.0.2.2' });
  await button(page, 'Review and apply').click();
  await button(page, 'Schedule or send for review…').click();
  await send(page, 'Apply now', { 'Revert unless confirmed within': '15s' });
  await expect(page.getByRole('timer')).toHaveText(/^\d+ s left$/);
  expect(await zone.lines()).toEqual(['www A 192.0.2.2']);
  await expectAccessible(page);
  await expect(state(page, 'Reverted')).toBeVisible({ timeout: 40_000 });
  await expect.poll(() => server.dig(`www.${zone.name}`, 'A')).toEqual(['192.0.2.1']);
  await page.goto(server.url + zonePage(tenant, zone));
  await expect(row(page, '192.0.2.1')).toBeVisible();
  await expect(page.getByText('Draft:')).toBeHidden();
});

test('a planned move shows its timeline, and an owner can apply it in an emergency', async ({
  page,
  server,
  tenant,
}) => {
  const zone = await tenant.createZone();
  await zone.put('www', 'A', '192.0.2.1');
  await requireReview(zone);
  await page.goto(server.url + zonePage(tenant, zone));
  await button(page, 'Edit www A').click();
  await field(page, 'IPv4 address').fill('192.0.2.2');
  await button(page, 'Send for review').click();
  await expect(proposal(page).getByText('This needs review')).toBeVisible();
  await field(page, 'Apply at').pressSequentially('0601');
  await button(proposal(page), 'Send for review').click();
  await expect(page.getByText('Enter both a date and a time, or neither.')).toBeVisible();
  await field(page, 'Apply at').fill(`${new Date().getFullYear() + 1}-06-01T09:30`);
  await page.getByRole('checkbox', { name: 'Lower the TTLs first' }).check();
  await expect(proposal(page).getByRole('listitem')).toHaveText([/^Lower the TTLs/, /^Apply.*9:30/, /^Raise/]);
  await expectAccessible(page);
  await send(page);
  await decide(page, 'Apply without review', { Reason: 'The old server is down.' });
  await expect(page.getByRole('alert')).toContainText('The old server is down.');
  await expectAccessible(page);
  expect(await zone.lines()).toEqual(['www A 192.0.2.2']);
});

test('a zone is deleted through review', async ({ page, reviewer, server, tenant }) => {
  const zone = await tenant.createZone();
  await zone.put('www', 'A', '192.0.2.1');
  await requireReview(zone);
  await page.goto(server.url + zonePage(tenant, zone, 'settings'));
  await button(page, 'Delete zone').click();
  await confirmation(page).getByRole('textbox').fill(zone.name);
  await page.keyboard.press('Enter');
  await button(confirmation(page), 'Send for review').click();
  await send(page);
  await reviewer.goto(page.url());
  await expect(reviewer.getByText(`Delete the zone ${zone.name} and all its records.`)).toBeVisible();
  await decide(reviewer, 'Approve');
  await expect(state(page, 'Applied')).toBeVisible();
  await expectAccessible(page);
  expect((await tenant.user.send('GET', zone.path)).status).toBe(404);
  await expect.poll(() => server.dig(`www.${zone.name}`, 'A')).toEqual([]);
});

test('every other way to change a zone offers review', async ({ page, server, tenant }) => {
  const zone = await tenant.createZone();
  await zone.put('www', 'A', '192.0.2.1');
  await zone.put('mail', 'A', '192.0.2.2');
  const [subzone, deleted] = [await tenant.createZone(`sub.${zone.name}`), await tenant.createZone(`old.${zone.name}`)];
  await tenant.user.ok('DELETE', deleted.path);
  await tenant.user.ok('POST', `${tenant.orgPath}/projects`, { name: 'staging' });
  await requireReview(zone);
  const project = `/orgs/${tenant.org}/projects/production`;
  const press = (name: string) => button(page, name).click();
  const offer = () => press('Send for review');
  async function confirm(action: string, name: string) {
    await press(action);
    await confirmation(page).getByRole('textbox').fill(name);
    await button(confirmation(page), action).click();
    await offer();
  }
  const ways: [string, string, () => Promise<unknown>][] = [
    ['delete a record', zonePage(tenant, zone), () => press('Delete www A').then(offer)],
    ['revert', zonePage(tenant, zone, 'history?panel=revert&id=2'), () => press('Revert').then(offer)],
    ['restore', zonePage(tenant, zone, 'history?panel=restore&id=2'), () => press('Restore').then(offer)],
    ['sign', zonePage(tenant, zone, 'settings'), () => press('Turn signing on')],
    [
      'recover a subzone',
      `${project}/zones?panel=deleted`,
      async () => {
        await press(`Recover ${deleted.name}`);
        await press('Recover zone and apply');
        await offer();
      },
    ],
    ['delete a subzone', zonePage(tenant, subzone, 'settings'), () => confirm('Delete zone', subzone.name)],
    ['delete the project', `${project}/settings`, () => confirm('Delete project', 'production')],
    [
      'import',
      zonePage(tenant, zone, 'records?panel=import'),
      async () => {
        await field(page, 'Or paste its text').fill('new A 192.0.2.3');
        await press('Preview');
        await press('Apply');
        await offer();
      },
    ],
    [
      'create a subzone',
      `${project}/zones?panel=new`,
      async () => {
        await field(page, 'Domain name').fill(`new.${zone.name}`);
        await press('Create zone');
        await press('Create zone and apply');
        await offer();
      },
    ],
    [
      'move',
      zonePage(tenant, zone, 'settings?panel=move'),
      async () => {
        await page.getByRole('radio', { name: 'staging' }).check();
        await button(panel(page), 'Move zone').click();
        await offer();
      },
    ],
  ];
  for (const [name, path, act] of ways)
    await test.step(name, async () => {
      await page.goto(server.url + path);
      await act();
      await send(page);
      await expect(state(page, 'Waiting for review')).toBeVisible();
    });
});

import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PASSWORD } from '../server/testing/client';
import { expect, NO_POWERDNS, tenantOn, test, zonePage } from './support/fixtures';
import { startCdn } from './support/local-site';
import { button, fill, row, submit } from './support/page';

/** Simulates a new build: every script gets a new name, and the old names no longer exist. */
function simulateDeploy(root: string) {
  const scripts = readdirSync(join(root, 'assets')).filter((name) => name.endsWith('.js'));
  const anyScript = new RegExp(scripts.join('|'), 'g');
  for (const file of ['index.html', ...scripts.map((name) => `assets/${name}`)])
    writeFileSync(join(root, file), readFileSync(join(root, file), 'utf8').replace(anyScript, 'new-$&'));
  for (const name of scripts) renameSync(join(root, 'assets', name), join(root, 'assets', `new-${name}`));
}

test('the portal works from a static host with the API on another origin, and keeps working after a deploy', async ({
  page,
  context,
  ownServer,
}) => {
  const api = await ownServer(NO_POWERDNS);
  const root = join(api.folder, 'cdn');
  const cdn = await startCdn(root, api.url);
  api.settings.APP_URL = cdn.url;
  const tenant = await tenantOn(await api.start(['serve', '--api-only']));
  const zone = await tenant.createZone();
  expect((await fetch(api.url)).status).toBe(404);

  await page.goto(cdn.url + zonePage(tenant, zone));
  await fill(page, { Email: tenant.user.email, Password: PASSWORD });
  await button(page, 'Sign in').click();
  for (const Name of ['one', 'two']) {
    await button(page, 'Add record').click();
    await submit(page, 'Add record', { Name, 'IPv4 address': '192.0.2.1' });
  }
  expect(await zone.lines()).toEqual(['one A 192.0.2.1', 'two A 192.0.2.1']);
  await expect(page.locator('[data-sonner-toaster]')).toHaveCSS('position', 'fixed');
  const preflights = api.logLines().filter(({ method, path }) => method === 'OPTIONS' && path.endsWith('/changes'));
  // One for the dry runs, and one for the saves.
  expect(preflights).toHaveLength(2);

  await zone.put('theirs', 'TXT', 'arrives live');
  await expect(row(page, 'arrives live')).toBeVisible();
  await button(page, 'Export').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download zone file' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('arrives live');
  await button(page, 'Close').click();

  await button(page, 'Add record').click();
  await submit(page, 'Add to draft', { Name: 'staged', 'IPv4 address': '192.0.2.3' });
  simulateDeploy(root);
  await Promise.all([page.waitForEvent('load'), button(page, 'Review and apply').click()]);
  await submit(page, 'Apply');
  expect(await zone.lines()).toContain('staged A 192.0.2.3');

  // A reload while offline would show the browser's error page, so the portal waits until it is online.
  await page.evaluate(() => sessionStorage.clear());
  await context.setOffline(true);
  await page.getByRole('link', { name: 'Roles' }).click();
  await expect(page.getByRole('alert')).toBeVisible();
  await context.setOffline(false);
  await expect(row(page, 'dns-editor')).toBeVisible();
  cdn.close();
});

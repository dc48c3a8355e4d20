import { addMember } from '../server/testing/client';
import { expect, signInAs, test, zonePage } from './support/fixtures';
import { button, confirmation, field, fill, panel, row, submit } from './support/page';

test('two browsers on one zone: a live update, a conflict and an undo', async ({ page, browser, server, tenant }) => {
  const zone = await tenant.createZone();
  await zone.put('www', 'A', '192.0.2.1');
  const expectServed = (values: string[]) => expect.poll(() => server.dig(`www.${zone.name}`, 'A')).toEqual(values);
  const other = await browser.newPage();
  await signInAs(other.context(), await addMember(tenant, 'dns-editor'), server.url);
  for (const each of [page, other]) {
    await Promise.all([each.waitForResponse('**/api/events*'), each.goto(server.url + zonePage(tenant, zone))]);
    await button(each, 'Edit www A').click();
  }

  await field(page, 'IPv4 address').fill('192.0.2.3');
  await submit(other, 'Save', { 'IPv4 address': '192.0.2.2' });
  await expect(page.getByText('192.0.2.2')).toBeAttached();
  await expect(field(page, 'IPv4 address')).toHaveValue('192.0.2.3');
  await expectServed(['192.0.2.2']);

  await button(page, 'Save').click();
  await expect(panel(page).getByRole('group', { name: 'Theirs' })).toContainText('192.0.2.2');
  await button(page, 'Keep mine').click();
  await submit(page, 'Save');
  await expect(row(other, '192.0.2.3')).toBeVisible();
  await expectServed(['192.0.2.3']);

  await button(page, 'Undo').click();
  await expect(row(other, '192.0.2.2')).toBeVisible();
  await expectServed(['192.0.2.2']);
  await other.close();
});

test('a draft is shared by two tabs, reviewed with its findings and applied; then the zone is restored', async ({
  page,
  context,
  server,
  tenant,
}) => {
  const zone = await tenant.createZone();
  await zone.import('web A 192.0.2.1\nwww CNAME web');
  const second = await context.newPage();
  for (const each of [second, page]) await each.goto(server.url + zonePage(tenant, zone));
  await button(page, 'Delete web A').click();
  await button(confirmation(page), 'Add to draft').click();
  await expect(second.getByText('Draft: 1 edit')).toBeVisible();
  await button(second, 'Add record').click();
  await submit(second, 'Add to draft', { Name: 'new', 'IPv4 address': '192.0.2.2' });
  await second.close();

  await page.reload();
  await button(page, 'Review and apply').click();
  await expect(panel(page).getByText('which does not exist in this zone')).toBeVisible();
  await submit(page, 'Apply', { Message: 'Retire web' });
  expect(await zone.lines()).toEqual(['new A 192.0.2.2', `www CNAME web.${zone.name}.`]);

  await page.getByRole('link', { name: 'History' }).click();
  await expect(row(page, 'Retire web')).toContainText('1 added, 1 removed');
  await page.getByRole('link', { name: 'Change 2' }).click();
  await button(page, 'Restore to this change').click();
  await submit(page, 'Restore');
  await expect.poll(() => server.dig(`web.${zone.name}`, 'A')).toEqual(['192.0.2.1']);
});

test('a save whose reply is lost is not applied twice', async ({ page, server, tenant }) => {
  const zone = await tenant.createZone();
  await page.goto(`${server.url}${zonePage(tenant, zone)}?panel=new`);
  await page.route('**/changes*', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await fill(page, { Name: 'once', 'IPv4 address': '192.0.2.1' });
  await button(panel(page), 'Add record').click();
  await expect(panel(page).getByRole('alert')).toBeVisible();
  await submit(page, 'Add record');
  expect(await tenant.user.all(`${zone.path}/changes`)).toHaveLength(2);
});

test('a deleted zone stops answering, and answers again when it is recovered', async ({ page, server, tenant }) => {
  const zone = await tenant.createZone();
  await zone.put('www', 'A', '192.0.2.1');
  const served = () => server.dig(`www.${zone.name}`, 'A');
  await expect.poll(served).toEqual(['192.0.2.1']);
  await page.goto(server.url + zonePage(tenant, zone, 'settings'));
  await button(page, 'Delete zone').click();
  await confirmation(page).getByRole('textbox').fill(zone.name);
  await page.keyboard.press('Enter');
  await expect.poll(served).toEqual([]);
  await button(page, 'Deleted zones').click();
  await button(page, `Recover ${zone.name}`).click();
  await expect(row(page, '192.0.2.1')).toBeVisible();
  await expect.poll(served).toEqual(['192.0.2.1']);
});

test('a tab on a zone that is deleted says so, and shows nothing of it once the name is used again', async ({
  page,
  server,
  tenant,
}) => {
  const zone = await tenant.createZone();
  await zone.put('old', 'A', '192.0.2.1');
  await page.goto(server.url + zonePage(tenant, zone, 'history?panel=change&id=2'));
  await expect(panel(page).getByText('192.0.2.1')).toBeVisible();

  // A hidden tab gets no events, so it never sees the zone missing.
  const setHidden = (value: boolean) =>
    page.evaluate(
      `Object.defineProperty(document, 'hidden', { value: ${value}, configurable: true }); document.dispatchEvent(new Event('visibilitychange'))`,
    );
  await setHidden(true);
  await tenant.user.ok('DELETE', zone.path);
  await (await tenant.createZone(zone.name)).put('new', 'A', '192.0.2.2');
  await setHidden(false);
  await expect(panel(page).getByText('192.0.2.2')).toBeVisible();

  await tenant.user.ok('DELETE', zone.path);
  await expect(page).toHaveTitle(/^Not found/);
});

import { addMember, Client, cookieOf, onZone, PASSWORD, policyFor } from '../server/testing/client';
import { turnOnTwoFactor } from '../server/testing/two-factor';
import { expect, NO_POWERDNS, over, signInAs, tenantOn, test, zonePage } from './support/fixtures';
import { button, expectAccessible, field, panel, row } from './support/page';

test('an open form never brings back a permission that another owner removed', async ({ page, context, ownServer }) => {
  const server = await (await ownServer(NO_POWERDNS)).start();
  const tenant = await tenantOn(server);
  const other = await addMember(tenant, 'owner');
  const path = `${tenant.orgPath}/roles/auditor`;
  await other.ok('POST', `${tenant.orgPath}/roles`, { name: 'auditor', permissions: ['zones.read', 'iam.read'] });
  await signInAs(context, tenant.user, server.url);
  await page.goto(`${server.url}/orgs/${tenant.org}/roles?panel=edit&id=auditor`);
  await field(page, 'Description').fill('Mine');
  await page.getByRole('checkbox', { name: 'activity.read' }).check();
  await other.ok('PATCH', path, { description: 'Theirs', permissions: ['zones.read'] });

  await button(panel(page), 'Save').click();
  await expect(panel(page).getByRole('alert')).toContainText('They set Description to “Theirs”.');
  await expectAccessible(page);
  await button(panel(page), 'Save').click();
  await expect(panel(page)).toBeHidden();
  expect(await other.ok('GET', path)).toMatchObject({
    description: 'Mine',
    permissions: ['zones.read', 'activity.read'],
  });
});

test('a limited member is told which records are theirs, and why no changes are listed', async ({
  page,
  context,
  ownServer,
}) => {
  const server = await (await ownServer(NO_POWERDNS)).start();
  const tenant = await tenantOn(server);
  const [zone, member] = [await tenant.createZone(), await addMember(tenant)];
  const terms = { ...onZone(zone), condition: { names: ['*.dev', 'www'], types: ['A'] } };
  await tenant.user.ok('POST', `${tenant.orgPath}/policies`, policyFor(tenant, member, 'dns-editor', terms));
  await zone.as(member).put('www', 'A', '192.0.2.1');
  await signInAs(context, member, server.url);
  await page.goto(server.url + zonePage(tenant, zone));
  await expect(page.getByText('You can see and change the A records named *.dev, www.')).toBeVisible();
  await page.goto(`${server.url}/orgs/${tenant.org}/overview`);
  await expect(page.getByText('Changes are shown only for zones in which you can see every record.')).toBeVisible();
  await expect(page.getByText(/No records have been changed|0 changes/)).toHaveCount(0);
});

test('a disabled member and a token whose policy expires are pointed out', async ({ page, context, ownServer }) => {
  const server = await (await ownServer(NO_POWERDNS)).start();
  const tenant = await tenantOn(server);
  const { user, orgPath } = tenant;
  const [zone, member] = [await tenant.createZone(), await addMember(tenant)];
  await user.ok('PATCH', `/api/operator/accounts/${member.id}`, { disabled: true });
  await user.ok('POST', `${zone.path}/certificate-tokens`, { name: 'lego' });
  const [{ id }] = await user.all(`${orgPath}/policies?search=lego`);
  await user.ok('PATCH', `${orgPath}/policies/${id}`, { expiresAt: new Date(Date.now() + 86_400_000).toISOString() });
  await signInAs(context, user, server.url);
  await page.goto(`${server.url}/orgs/${tenant.org}/members`);
  await expect(row(page, member.email)).toContainText('Disabled');
  await page.goto(`${server.url}/orgs/${tenant.org}/overview`);
  await page.getByRole('link', { name: /loses access when its policy expires/ }).click();
  await expect(panel(page)).toContainText('no token has that policy’s access, even one that never expires');
  await expectAccessible(page);
});

test('a browser that gave only a password stays out, and its user can leave', async ({ page, context, ownServer }) => {
  const server = await (await ownServer(NO_POWERDNS)).start();
  const tenant = await tenantOn(server);
  const member = await addMember(tenant, 'viewer');
  await turnOnTwoFactor(tenant.user);
  await tenant.user.ok('PATCH', tenant.orgPath, { requireSecondFactor: true });
  await signInAs(context, member, server.url);
  const signedIn = await new Client(over(server)).send('POST', '/api/auth/sign-in/email', {
    email: member.email,
    password: PASSWORD,
  });
  await turnOnTwoFactor(new Client(over(server), { cookie: cookieOf(signedIn) }));

  await page.goto(`${server.url}/orgs/${tenant.org}/overview`);
  await expect(button(page, 'Sign in again')).toBeVisible();
  await expect(button(page, 'Leave this organization')).toBeVisible();
  await button(page, 'Leave this organization').click();
  await button(page, 'Leave').click();
  await expect(page).toHaveURL(/\/orgs$/);
  expect(await tenant.user.all(`${tenant.orgPath}/members`)).toMatchObject([{ id: tenant.user.id }]);
});

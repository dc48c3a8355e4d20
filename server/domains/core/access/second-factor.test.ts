import { expect, onTestFinished, test } from 'vitest';
import { addMember, Client, cookieOf, createTenant, openEvents, PASSWORD, withToken } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';
import { turnOnTwoFactor } from '../../../testing/two-factor';

const api = await startTestApi();

async function signIn({ email }: { email: string }, step?: string, code?: string) {
  const reply = await api.anonymous.send('POST', '/api/auth/sign-in/email', { email, password: PASSWORD });
  const client = new Client(api.fetch, { cookie: cookieOf(reply) });
  if (step) client.headers.cookie = cookieOf(await client.send('POST', `/api/auth/two-factor/${step}`, { code }));
  return client;
}

async function changePassword(client: Client) {
  const body = { currentPassword: PASSWORD, newPassword: PASSWORD, revokeOtherSessions: true };
  client.headers.cookie = cookieOf(await client.send('POST', '/api/auth/change-password', body));
}

/** An organization that requires a second factor, and a member who has none. */
async function strictTenant() {
  const tenant = await api.tenant();
  const member = await addMember(tenant, 'viewer');
  await turnOnTwoFactor(tenant.user);
  await tenant.user.ok('PATCH', tenant.orgPath, { requireSecondFactor: true });
  return { ...tenant, member, statusOf: async (client: Client) => (await client.send('GET', tenant.orgPath)).status };
}

test('requiring a second factor is refused if it would lock the caller out', async () => {
  const { user, orgPath } = await api.tenant();
  expect((await user.send('PATCH', orgPath, { requireSecondFactor: true })).status).toBe(409);
});

test('a member without the required second factor reads nothing until they have one, and tokens still work', async () => {
  const tenant = await api.tenant();
  const { user, orgPath } = tenant;
  const [zone, member] = [await tenant.createZone(), await addMember(tenant, 'admin')];
  await zone.put('www', 'A', '192.0.2.1');
  const { token } = await user.ok('POST', `${zone.path}/certificate-tokens`, { name: 'script' });
  await turnOnTwoFactor(user);
  await user.ok('PATCH', orgPath, { requireSecondFactor: true });

  const paths = [orgPath, tenant.zonesPath, `${zone.path}/records`, `/api/v1/servers/localhost/zones/${zone.name}`];
  const lists = [
    `/api/search/places?search=${zone.name}`,
    '/api/search/records?search=www',
    '/api/v1/servers/localhost/zones',
  ];
  const read = async () => ({
    statuses: await Promise.all(paths.map(async (path) => (await member.send('GET', path)).status)),
    listed: await Promise.all(
      lists.map(async (path) => JSON.stringify(await member.ok('GET', path)).includes(zone.name)),
    ),
  });
  expect(await read()).toEqual({ statuses: [403, 403, 403, 403], listed: [false, false, false] });
  expect((await member.send('PATCH', orgPath, { requireSecondFactor: false })).status).toBe(403);
  expect(await member.all('/api/organizations')).toMatchObject([{ requireSecondFactor: true }]);
  await zone.as(withToken(api.fetch, token)).put('_acme-challenge', 'TXT', 'proof');

  await turnOnTwoFactor(member);
  expect(await read()).toEqual({ statuses: [200, 200, 200, 200], listed: [true, true, true] });
});

test('an open event stream gets no more of the organization’s events once a second factor is required', async () => {
  const tenant = await api.tenant();
  const member = await addMember(tenant, 'viewer');
  const own = await createTenant(member);
  await turnOnTwoFactor(tenant.user);
  const stream = await openEvents(member);
  onTestFinished(stream.close);
  await tenant.user.ok('PATCH', tenant.orgPath, { requireSecondFactor: true });
  await tenant.createZone();
  await own.createZone();
  await expect
    .poll(() => stream.events, { timeout: 10_000 })
    .toMatchObject([{ type: 'organization.updated' }, { type: 'zone.created', organization: own.org }]);
});

test('only the sessions that gave a code get in, also after a change of password', async () => {
  const { member, statusOf } = await strictTenant();
  const elsewhere = await signIn(member);
  const { authenticator, backupCodes } = await turnOnTwoFactor(member);
  const withCode = await signIn(member, 'verify-totp', authenticator.generate());
  const recovered = await signIn(member, 'verify-backup-code', backupCodes[0]);
  expect(await Promise.all([elsewhere, member, withCode, recovered].map(statusOf))).toEqual([403, 200, 200, 200]);
  await changePassword(withCode);
  expect(await statusOf(withCode)).toBe(200);
});

test('a session that gave only a password cannot get a second factor out of its account', async () => {
  const { member, statusOf } = await strictTenant();
  const elsewhere = await signIn(member);
  await turnOnTwoFactor(member);
  for (const route of ['two-factor/disable', 'two-factor/enable', 'two-factor/generate-backup-codes', 'link-social'])
    expect((await elsewhere.send('POST', `/api/auth/${route}`, { password: PASSWORD })).status).toBe(403);
  await changePassword(elsewhere);
  expect(await statusOf(elsewhere)).toBe(403);
});

test('a code stops counting when two-factor authentication is turned off, even if it is turned on again', async () => {
  const { member, statusOf } = await strictTenant();
  const { backupCodes } = await turnOnTwoFactor(member);
  const elsewhere = await signIn(member, 'verify-backup-code', backupCodes[0]);
  member.headers.cookie = cookieOf(await member.send('POST', '/api/auth/two-factor/disable', { password: PASSWORD }));
  expect([await statusOf(member), await statusOf(elsewhere)]).toEqual([403, 403]);
  await turnOnTwoFactor(member);
  expect([await statusOf(member), await statusOf(elsewhere)]).toEqual([200, 403]);
});

test('a member without the second factor can leave, but cannot revoke tokens or remove anyone else', async () => {
  const { user, member, orgPath, statusOf } = await strictTenant();
  const remove = async (path: string) => (await member.send('DELETE', `${orgPath}/members/${path}`)).status;
  expect([await remove(user.id), await remove(`${member.id}?revokeTokens=true`)]).toEqual([403, 403]);
  expect([await remove(member.id), await statusOf(member)]).toEqual([204, 404]);
});

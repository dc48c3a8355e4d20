import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { users } from '../../../db/tables/identity';
import { addMember, Client, cookieOf, openEvents, PASSWORD, type Tenant, uniqueName } from '../../../testing/client';
import { signInWithProvider, startFakeProvider } from '../../../testing/fake-identity-provider';
import { apiOn, startTestApi } from '../../../testing/test-api';
import { issueResetLink } from './password-reset';

const provider = await startFakeProvider();
afterAll(provider.close);
const api = await startTestApi({ env: provider.env });
const { database } = api.services;

const newPerson = () => ({
  sub: uniqueName('sub'),
  email: `${uniqueName('person')}@example.com`,
  email_verified: true,
});
const signIn = (claims: Record<string, unknown>) => signInWithProvider(api.anonymous, provider, claims);
const invite = ({ user, orgPath }: Tenant, email: string) =>
  user.ok('POST', `${orgPath}/invitations`, { email, role: 'viewer' });

/** The same database, after a restart with another provider and other settings. Signing up needs an invitation. */
async function restart(env: Record<string, string> = {}, issuerPath = '') {
  const next = await startFakeProvider(issuerPath);
  const { anonymous, services } = await apiOn(database, { env: { ...next.env, SIGN_UP: 'invite', ...env } });
  onTestFinished(() => services.stop().finally(next.close));
  return {
    anonymous,
    services,
    provider: next,
    signIn: (claims: Record<string, unknown>) => signInWithProvider(anonymous, next, claims),
    usePassword: (email: string, password = PASSWORD) =>
      anonymous.send('POST', '/api/auth/sign-in/email', { email, password }),
  };
}

/** A group that follows a group of the provider, and has a role on the whole organization. */
async function follow({ user, org, orgPath }: Tenant, providerGroup: string | null, role = 'viewer') {
  const { id } = await user.ok('POST', `${orgPath}/groups`, { name: uniqueName('group'), providerGroup });
  const scope = { kind: 'organization', name: org };
  await user.ok('POST', `${orgPath}/policies`, { role, scope, subjects: [{ kind: 'group', id }] });
  return `${orgPath}/groups/${id}`;
}

const GUID = '0c5a7e1b-52d3-4f0e-9a41-6b7d2c8e3f90';
const ENTRA = { ver: '2.0', tid: GUID, oid: GUID, name: 'Ada', preferred_username: 'ada@example.com', groups: [GUID] };
const AUTHENTIK = { email_verified: false, name: '', given_name: '', preferred_username: 'Ada', groups: ['DNS team'] };
const KEYCLOAK = { typ: 'ID', azp: 'portal', email_verified: true, preferred_username: 'Ada', groups: ['/staff/dns'] };
const GOOGLE = { azp: 'portal', hd: 'example.com', name: 'Ada', picture: 'https://example.com/ada.png' };
const TRUST = { OIDC_TRUST_EMAIL: 'on' };

test.each<[string, string, object, Record<string, string>, string?]>([
  ['Entra ID', `/${GUID}/v2.0`, ENTRA, TRUST, GUID],
  ['Entra ID with xms_edov', `/${GUID}/v2.0`, { ...ENTRA, xms_edov: true }, {}, GUID],
  ['authentik', '/application/o/portal/', AUTHENTIK, TRUST, 'DNS team'],
  ['Keycloak', '/realms/acme', KEYCLOAK, {}, '/staff/dns'],
  [
    'Keycloak with realm roles',
    '/realms/acme',
    { ...KEYCLOAK, groups: undefined, realm_access: { roles: ['dns'] } },
    { OIDC_GROUPS_CLAIM: 'realm_access.roles' },
    'dns',
  ],
  ['Google', '', { ...GOOGLE, email_verified: true }, {}, undefined],
  [
    'Google with its domain as the group',
    '',
    { ...GOOGLE, email_verified: 'true' },
    { OIDC_GROUPS_CLAIM: 'hd' },
    'example.com',
  ],
])('an invited person signs up with the claims of %s', async (_, issuerPath, claims, env, group) => {
  const [portal, tenant, { sub, email }] = [await restart(env, issuerPath), await api.tenant(), newPerson()];
  await invite(tenant, email);
  await follow(tenant, group ?? 'unused');
  const person = await portal.signIn({ ...claims, sub, email: email.toUpperCase() });
  expect(await person.ok('GET', '/api/me')).toMatchObject({ name: 'Ada', email, operator: false });
  expect(await person.ok('GET', '/api/account')).toMatchObject({ hasSingleSignOn: true, isVerified: true });
  expect((await person.send('GET', tenant.orgPath)).status).toBe(group ? 200 : 404);
});

test('without OIDC_TRUST_EMAIL, an unverified address does not match an invitation', async () => {
  const [portal, { sub, email }] = [await restart(), newPerson()];
  await invite(await api.tenant(), email);
  for (const claims of [ENTRA, { ...ENTRA, xms_edov: false }, AUTHENTIK, { email_verified: 'false' }])
    expect(await portal.signIn({ ...claims, sub, email })).toMatchObject({
      error: 'email_not_verified',
      id: undefined,
    });
});

test('userinfo verifies an address, as at Okta, but only for the same subject and address', async () => {
  const [portal, person] = [await restart(), newPerson()];
  const { sub, email } = person;
  await invite(await api.tenant(), email);
  for (const other of [undefined, { sub: 'other' }, { email: 'other@example.com' }, { email_verified: false }]) {
    portal.provider.userInfo = other && { ...person, ...other };
    expect((await portal.signIn({ sub, email })).error).toBe('email_not_verified');
  }
  portal.provider.userInfo = person;
  expect((await portal.signIn({ sub, email, email_verified: false })).error).toBe('email_not_verified');
  expect(await (await portal.signIn({ sub, email })).ok('GET', '/api/account')).toMatchObject({ isVerified: true });
  // An ID token need not have the address at all.
  expect(await (await portal.signIn({ sub })).ok('GET', '/api/me')).toMatchObject({ email });
  expect((await portal.signIn({ sub: 'other' })).id).toBeUndefined();
});

test('OIDC_TRUST_EMAIL lets a signed-in user connect the provider, and never links by address alone', async () => {
  const [portal, user] = [await restart(TRUST), await api.signUp()];
  const claims = { ...ENTRA, sub: 'subject', email: user.email };
  expect(await portal.signIn(claims)).toMatchObject({ error: 'account_not_linked', id: undefined });
  await signInWithProvider(new Client(portal.anonymous.fetch, user.headers), portal.provider, claims, 'link-social');
  expect((await portal.signIn(claims)).id).toBe(user.id);
});

test('OIDC_SIGN_UP is independent of SIGN_UP', async () => {
  const open = await restart({ OIDC_SIGN_UP: 'open' });
  const applicant = { name: 'A', email: newPerson().email, password: PASSWORD };
  expect((await open.signIn(newPerson())).id).toBeDefined();
  expect((await open.anonymous.send('POST', '/api/auth/sign-up/email', applicant)).status).toBe(403);
  for (const portal of [await restart(), await restart({ SIGN_UP: 'open', OIDC_SIGN_UP: 'invite' })])
    expect(await portal.signIn(newPerson())).toMatchObject({ error: 'not_invited', id: undefined });
});

test('the same subject at another issuer is another person', async () => {
  const claims = { ...newPerson(), email: api.operator.email };
  await signInWithProvider(api.operator, provider, claims, 'link-social');
  const portal = await restart({ OIDC_SIGN_UP: 'open' });
  expect(await portal.signIn(claims)).toMatchObject({ error: 'account_not_linked', id: undefined });
  const stranger = await portal.signIn({ ...claims, email: newPerson().email });
  expect(await stranger.ok('GET', '/api/me')).toMatchObject({ operator: false });
  expect((await signIn(claims)).id).toBe(api.operator.id);
});

test.each([{ iss: 'https://other.example.com' }, { aud: 'other' }, { nonce: 'other' }, { exp: 1 }])(
  'an ID token with %j is refused',
  async (wrong) => {
    expect(await signIn({ ...newPerson(), ...wrong })).toMatchObject({ error: expect.any(String), id: undefined });
  },
);

test('a provider that hangs affects only its own button, which works again when the provider does', async () => {
  const portal = await restart({ OIDC_SIGN_UP: 'open' });
  portal.provider.hangs = true;
  const waiting = portal.anonymous.send('POST', '/api/auth/sign-in/social', { provider: 'oidc' });
  const others = Promise.all([
    portal.usePassword(api.operator.email),
    portal.anonymous.send('GET', '/api/me', undefined, api.operator.headers),
  ]);
  expect(await Promise.race([others, waiting])).toMatchObject([{ status: 200 }, { status: 200 }]);
  expect((await waiting).status).toBe(504);
  portal.provider.hangs = false;
  expect((await portal.signIn(newPerson())).id).toBeDefined();
});

test('disabling an account ends its single sign-on session and event stream, and refuses the next sign-in', async () => {
  const claims = newPerson();
  const person = await signIn(claims);
  const [stream, path] = [await openEvents(person), `/api/operator/accounts/${person.id}`];
  expect(await api.operator.ok('PATCH', path, { disabled: true })).toMatchObject({ lastSignInAt: expect.any(String) });
  await expect.poll(() => stream.hasEnded, { timeout: 10_000 }).toBe(true);
  expect((await person.send('GET', '/api/me')).status).toBe(401);
  expect(await signIn(claims)).toMatchObject({ error: 'account_disabled', id: undefined });
  await api.operator.ok('PATCH', path, { disabled: false });
  expect((await signIn(claims)).id).toBe(person.id);
});

test('single sign-on counts as a second factor, but the same account’s password does not', async () => {
  const { user, orgPath } = await api.tenant();
  const claims = { ...newPerson(), email: user.email };
  await signInWithProvider(user, provider, claims, 'link-social');
  const person = await signIn(claims);
  await person.ok('PATCH', orgPath, { requireSecondFactor: true });
  expect([(await person.send('GET', orgPath)).status, (await user.send('GET', orgPath)).status]).toEqual([200, 403]);

  // Changing the password replaces the session.
  const body = { currentPassword: PASSWORD, newPassword: PASSWORD, revokeOtherSessions: true };
  const cookie = cookieOf(await person.send('POST', '/api/auth/change-password', body));
  expect((await person.send('GET', orgPath, undefined, { cookie })).status).toBe(200);
});

test('PASSWORD_SIGN_IN=off refuses passwords, except for an account that got a reset link from the shell', async () => {
  const [portal, user] = [await restart({ PASSWORD_SIGN_IN: 'off', SIGN_UP: 'open' }), await api.signUp()];
  const { anonymous, services } = portal;
  const applicant = { name: 'A', email: newPerson().email, password: PASSWORD };
  expect([
    await portal.usePassword(user.email),
    await anonymous.send('POST', '/api/auth/sign-up/email', applicant),
    await anonymous.send('POST', '/api/auth/request-password-reset', { email: user.email }),
  ]).toMatchObject([{ status: 403 }, { status: 403 }, { status: 403 }]);

  const claims = newPerson();
  const { id } = await portal.signIn(claims);
  const link = await issueResetLink(database.db, services.settings, { email: claims.email, endsTwoFactor: false });
  await anonymous.ok('POST', '/api/auth/reset-password', { token: link.split('token=')[1], newPassword: PASSWORD });
  const browser = new Client(anonymous.fetch, { cookie: cookieOf(await portal.usePassword(claims.email)) });
  expect(await browser.ok('GET', '/api/me')).toMatchObject({ id });
  expect((await portal.usePassword(user.email)).status).toBe(403);

  await database.db.update(users).set({ passwordAllowedUntil: new Date(Date.now() - 1) });
  expect((await portal.usePassword(claims.email)).status).toBe(403);
});

describe('a group that follows the provider', () => {
  test('brings a person into the organization, and takes them out again', async () => {
    const [tenant, claims, team] = [await api.tenant(), newPerson(), uniqueName('team')];
    const zone = await tenant.createZone();
    await follow(tenant, team);
    const person = await signIn({ ...claims, groups: ['other', team] });
    expect((await person.send('GET', zone.path)).status).toBe(200);

    await signIn(claims);
    expect([(await person.send('GET', zone.path)).status, await person.all('/api/organizations')]).toEqual([404, []]);
    expect(await tenant.user.all(`${tenant.orgPath}/activity?resource=${claims.email}`)).toMatchObject([
      { action: 'member.removed', actor: { kind: 'system' } },
      { action: 'member.joined', actor: { kind: 'system' } },
    ]);
  });

  test('changes no other access of a member, and counts too many groups as none', async () => {
    const [tenant, claims, team] = [await api.tenant(), newPerson(), uniqueName('team')];
    const [followed, manual] = [await follow(tenant, team, 'admin'), await follow(tenant, null)];
    const person = await signIn({ ...claims, groups: [team] });
    await tenant.user.ok('PUT', `${manual}/members/${person.id}`, {});
    await signIn({ ...claims, _claim_names: { groups: 'src1' } });
    expect(await tenant.user.ok('GET', followed)).toMatchObject({ memberCount: 0 });
    expect(await tenant.user.ok('GET', manual)).toMatchObject({ memberCount: 1 });
    expect(api.logs).toContainEqual(expect.objectContaining({ msg: expect.stringContaining('too many') }));
  });

  test('can be linked or unlinked only by someone who has its permissions, and takes no members by hand', async () => {
    const tenant = await api.tenant();
    const admin = await addMember(tenant, 'admin');
    const [unlinked, linked] = [await follow(tenant, null, 'owner'), await follow(tenant, 'board', 'owner')];
    expect([
      await admin.send('PATCH', unlinked, { providerGroup: 'staff' }),
      await admin.send('PATCH', linked, { providerGroup: 'staff' }),
      await admin.send('PATCH', linked, { providerGroup: null }),
      await tenant.user.send('PUT', `${linked}/members/${admin.id}`, {}),
      await admin.send('PATCH', await follow(tenant, null), { providerGroup: 'staff' }),
    ]).toMatchObject([403, 403, 403, 409, 200].map((status) => ({ status })));
  });
});

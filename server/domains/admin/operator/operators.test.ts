import { expect, test } from 'vitest';
import { addMember, openEvents, PASSWORD } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';
import { makeOperator } from './accounts';

const api = await startTestApi();
const { operator } = api;

const accountPath = ({ id }: { id: string }) => `/api/operator/accounts/${id}`;
const signIn = ({ email }: { email: string }) =>
  api.anonymous.send('POST', '/api/auth/sign-in/email', { email, password: PASSWORD });
const logOf = (name: string) => operator.all(`/api/operator/log?resource=${name}`);
const byOperator = (action: string) => ({ action, actor: { id: operator.id, asOperator: true } });

test('accounts can be searched, and show how and when they sign in', async () => {
  const { id, email } = await api.signUp({ name: 'Grace Hopper' });
  expect(await operator.all('/api/operator/accounts?search=hopper')).toMatchObject([
    { id, email, operator: false, hasPassword: true, hasTwoFactor: false, lastSignInAt: expect.any(String) },
  ]);
});

test('a user cannot make themselves an operator', async () => {
  const user = await api.signUp();
  await user.send('POST', '/api/auth/update-user', { name: 'A', operator: true });
  const applicant = { name: 'A', email: 'ambitious@example.com', password: PASSWORD, operator: true };
  await api.anonymous.send('POST', '/api/auth/sign-up/email', applicant);
  const accounts = await operator.all('/api/operator/accounts', 2);
  expect(accounts.filter((account) => account.operator)).toMatchObject([{ id: operator.id }]);
});

test('disabling an account ends its sessions and event streams, and refuses its password until it is enabled', async () => {
  const tenant = await api.tenant();
  const member = await addMember(tenant);
  const stream = await openEvents(member);
  await operator.ok('PATCH', accountPath(member), { disabled: true });
  await expect.poll(() => stream.hasEnded, { timeout: 10_000 }).toBe(true);
  expect(await signIn(member)).toMatchObject({ status: 403, body: { code: 'account_disabled' } });

  await operator.ok('PATCH', accountPath(member), { disabled: false });
  expect([(await member.send('GET', '/api/me')).status, (await signIn(member)).status]).toEqual([401, 200]);
  expect(await logOf(member.email)).toMatchObject(['account.enabled', 'account.disabled'].map(byOperator));
  expect(await tenant.user.all(`${tenant.orgPath}/activity?actor=${operator.id}`)).toMatchObject(
    ['member.enabled', 'member.disabled'].map(byOperator),
  );
});

test('the last operator cannot be unmade, disabled or deleted', async () => {
  await operator.ok('PATCH', accountPath(await api.signUp()), { operator: true, disabled: true });
  expect([
    await operator.send('PATCH', accountPath(operator), { operator: false }),
    await operator.send('PATCH', accountPath(operator), { disabled: true }),
    await operator.send('DELETE', accountPath(operator)),
  ]).toMatchObject([{ status: 409 }, { status: 409 }, { status: 409 }]);
  expect(await logOf(operator.email)).toEqual([]);
});

test('when two operators unmake each other at once, one remains', async () => {
  const other = await api.signUp();
  await operator.ok('PATCH', accountPath(other), { operator: true });
  const replies = await Promise.all([
    operator.send('PATCH', accountPath(other), { operator: false }),
    other.send('PATCH', accountPath(operator), { operator: false }),
  ]);
  expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200, 403]));
  await makeOperator(api.services.database.db, operator.email);
});

test('the make-operator command also enables the account, and is logged', async () => {
  const user = await api.signUp();
  const { db } = api.services.database;
  await operator.ok('PATCH', accountPath(user), { disabled: true });
  await makeOperator(db, user.email.toUpperCase());
  expect(await operator.ok('GET', accountPath(user))).toMatchObject({ operator: true, disabled: false });
  expect((await logOf(user.email))[0]).toMatchObject({ actor: { kind: 'system' }, after: { operator: true } });
  await expect(makeOperator(db, 'nobody@example.com')).rejects.toThrow('No account has');
});

test('an only owner can be deleted once the account is disabled and a new owner is named', async () => {
  const [{ user, org, orgPath }, successor] = [await api.tenant(), await api.signUp()];
  const name = ({ email }: { email: string }) =>
    operator.send('POST', `/api/operator/organizations/${org}/owners`, { email });
  expect([(await operator.send('DELETE', accountPath(user))).status, (await name(successor)).status]).toEqual([
    409, 409,
  ]);

  await operator.ok('PATCH', accountPath(user), { disabled: true });
  expect(await operator.all(`/api/operator/organizations?search=${org}`)).toMatchObject([
    { owners: [], memberCount: 1 },
  ]);
  expect((await name(user)).status).toBe(400);
  expect((await name(successor)).body).toMatchObject({ owners: [successor.email] });
  await operator.ok('DELETE', accountPath(user));

  expect((await signIn(user)).status).toBe(401);
  expect(await successor.all(`${orgPath}/members`)).toMatchObject([{ email: successor.email, roles: ['owner'] }]);
  expect(await successor.all(`${orgPath}/activity?actor=${operator.id}`)).toMatchObject(
    ['member.removed', 'member.joined', 'member.disabled'].map(byOperator),
  );
  expect(await logOf(org)).toMatchObject([{ after: { owner: successor.email } }]);
});

test.each([
  ['served', null],
  ['kept', expect.any(String)],
])('freeing a %s name lets another organization take it at once', async (state, keptUntil) => {
  const [squatter, owner] = [await api.tenant(), await api.tenant()];
  const { name, path } = await squatter.createZone();
  if (state === 'kept') await squatter.user.ok('DELETE', path);
  expect(await operator.all(`/api/operator/zones?search=${name}`)).toEqual([
    { id: name, name, organization: squatter.org, keptUntil },
  ]);

  await operator.ok('DELETE', `/api/operator/zones/${name}`);
  expect((await operator.send('DELETE', `/api/operator/zones/${name}`)).status).toBe(404);
  await owner.createZone(name);
  expect(await logOf(name)).toMatchObject([byOperator('zone.freed')]);
  expect((await squatter.user.all(`${squatter.orgPath}/activity`))[0]).toMatchObject(byOperator('zone.freed'));
});

test('freeing a subzone’s name shows the operator none of the parent’s records', async () => {
  const tenant = await api.tenant();
  const parent = await tenant.createZone();
  const { name } = await tenant.createZone(`dev.${parent.name}`);
  expect(await operator.ok('DELETE', `/api/operator/zones/${name}`)).toBe('');
  expect(await parent.lines()).toEqual([]);
  expect(await operator.all(`/api/operator/log?search=${parent.name}`)).toMatchObject([byOperator('zone.freed')]);
});

test('revoking the tokens of an account that is already disabled is logged', async () => {
  const user = await api.signUp();
  await operator.ok('PATCH', accountPath(user), { disabled: true, revokeTokens: false });
  await operator.ok('PATCH', accountPath(user), { disabled: true });
  expect(await logOf(user.email)).toMatchObject(['account.revoked', 'account.disabled'].map(byOperator));
});

test('zones are found by their international name, with or without a final dot', async () => {
  const { name } = await (await api.tenant()).createZone('bücher.test');
  for (const search of ['Bücher', 'bücher.test.', `${name}.`])
    expect(await operator.all(`/api/operator/zones?search=${encodeURIComponent(search)}`)).toMatchObject([{ name }]);
});

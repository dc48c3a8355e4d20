import { expect, test } from 'vitest';
import { addMember } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const accountOf = ({ id }: { id: string }) => `/api/operator/accounts/${id}`;

test('the last owner who can sign in stays while the other owner is disabled', async () => {
  const tenant = await api.tenant();
  const { user, orgPath } = tenant;
  const other = await addMember(tenant, 'owner');
  await api.operator.ok('PATCH', accountOf(other), { disabled: true });
  const path = `${orgPath}/members/${user.id}`;
  expect([await user.ok('GET', path), await user.ok('GET', `${orgPath}/members/${other.id}`)]).toMatchObject([
    { disabled: false },
    { disabled: true },
  ]);

  const policy = (await user.all(`${orgPath}/policies`)).find(({ subjects }) => subjects[0].id === user.id);
  const refusal = { status: 409, body: { error: { message: expect.stringContaining('who can sign in') } } };
  expect([
    await user.send('DELETE', path),
    await user.send('PATCH', path, { role: 'admin' }),
    await user.send('DELETE', `${orgPath}/policies/${policy.id}`),
    await api.operator.send('DELETE', accountOf(user)),
  ]).toMatchObject([refusal, refusal, refusal, refusal]);

  await api.operator.ok('PATCH', accountOf(other), { disabled: false });
  expect((await user.send('DELETE', path)).status).toBe(204);
});

test('an admin still manages access while every owner is disabled', async () => {
  const tenant = await api.tenant();
  const [admin, viewer] = [await addMember(tenant, 'admin'), await addMember(tenant, 'viewer')];
  await api.operator.ok('PATCH', accountOf(tenant.user), { disabled: true });
  expect((await admin.send('DELETE', `${tenant.orgPath}/members/${viewer.id}`)).status).toBe(204);
});

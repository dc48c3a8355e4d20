import { expect, onTestFinished, test, vi } from 'vitest';
import { addMember, policyFor, withToken } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();

test.each([
  ['certificate-tokens', {}],
  ['dynamic-dns-tokens', { hostname: 'home' }],
])('a later token still works after the first of the %s has expired', async (route, more) => {
  const { user, orgPath, createZone } = await api.tenant();
  const zone = await createZone();
  const first = await user.ok('POST', `${zone.path}/${route}`, { name: 'first', expiresAt: inHours(1), ...more });
  const account = `${orgPath}/service-accounts/${first.serviceAccountId}`;
  const later = await user.ok('POST', `${account}/tokens`, { name: 'later' });
  expect((await user.ok('GET', account)).policyExpiresAt).toBeNull();

  vi.useFakeTimers({ toFake: ['Date'], now: new Date(inHours(2)) });
  onTestFinished(() => void vi.useRealTimers());
  const replies = await Promise.all(
    [first, later].map(({ token }) => withToken(api.fetch, token).send('GET', zone.path)),
  );
  expect(replies).toMatchObject([{ status: 401 }, { status: 200 }]);
});

test('a temporary admin’s policy ends with its token, and the account and the overview point that out', async () => {
  const tenant = await api.tenant();
  const { user, orgPath } = tenant;
  const [zone, temporary, expiresAt] = [await tenant.createZone(), await addMember(tenant), inHours(1)];
  await user.ok('POST', `${orgPath}/policies`, policyFor(tenant, temporary, 'admin', { expiresAt: inHours(2) }));
  const path = `${zone.path}/certificate-tokens`;
  expect((await temporary.send('POST', path, { name: 'for ever' })).status).toBe(403);
  const { serviceAccountId } = await temporary.ok('POST', path, { name: 'first', expiresAt });
  await user.ok('POST', `${orgPath}/service-accounts/${serviceAccountId}/tokens`, { name: 'later' });

  expect(await user.all(`${orgPath}/service-accounts`)).toMatchObject([{ policyExpiresAt: expiresAt }]);
  const { items } = (await user.ok('GET', `${orgPath}/overview`)).tokens;
  expect(items.toSorted((a: any, b: any) => a.name.localeCompare(b.name))).toMatchObject([
    { name: 'first', expiresAt, isPolicyExpiry: false },
    { name: 'later', expiresAt, isPolicyExpiry: true },
  ]);
});

import { eq } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { keptNames } from '../../../db/tables/zones';
import { addMember, createTenant, onZone, policyFor, type Tenant } from '../../../testing/client';
import { apiOn, startTestApi } from '../../../testing/test-api';

const api = await startTestApi({
  env: { NAMESERVERS: 'NS1.dns.host.example,ns2.host.co.uk', CATALOG_ZONE: 'catalog.internal.example' },
});

async function statusesOf({ user, zonesPath }: Tenant, ...names: string[]) {
  const statuses = [];
  for (const name of names) statuses.push((await user.send('POST', zonesPath, { name })).status);
  return statuses;
}

test('only an operator can create a zone at, above or below the nameservers’ domains and the catalog', async () => {
  const reserved = ['host.example', 'www.host.example', 'host.co.uk', 'internal.example', 'a.catalog.internal.example'];
  expect(await statusesOf(await api.tenant(), ...reserved, 'myhost.example', 'other.co.uk')).toEqual([
    ...reserved.map(() => 403),
    201,
    201,
  ]);

  const hosting = await createTenant(api.operator);
  const colleague = { ...hosting, user: await addMember(hosting, 'editor') };
  await hosting.createZone('host.example');
  expect(await statusesOf(colleague, 'dns.host.example')).toEqual([201]);
});

test('a deleted name is kept for its organization, with the names above and below it, until it expires', async () => {
  const [first, second] = [await api.tenant(), await api.tenant()];
  const zone = await first.createZone('shop.kept.test');
  await first.user.ok('DELETE', zone.path);
  expect(await statusesOf(second, zone.name, 'kept.test', `www.${zone.name}`)).toEqual([409, 409, 409]);

  const deleted = `${first.orgPath}/projects/production/deleted-zones`;
  await first.user.ok('POST', `${deleted}/${(await first.user.all(deleted))[0].id}/restore`, {});
  await first.user.ok('DELETE', zone.path);
  const expiresAt = new Date(Date.now() - 1);
  await api.services.database.db.update(keptNames).set({ expiresAt }).where(eq(keptNames.name, zone.name));
  expect(await statusesOf(second, zone.name)).toEqual([201]);
});

test('creating a zone above another project’s zone needs records.write on that zone', async () => {
  const tenant = await api.tenant();
  const { user, orgPath } = tenant;
  const [child, member] = [await tenant.createZone('app.above.test'), await addMember(tenant)];
  await user.ok('POST', `${orgPath}/projects`, { name: 'lab' });
  await user.ok(
    'POST',
    `${orgPath}/policies`,
    policyFor(tenant, member, 'editor', { scope: { kind: 'project', name: 'lab' } }),
  );
  const lab = { ...tenant, user: member, zonesPath: `${orgPath}/projects/lab/zones` };
  expect(await member.send('POST', lab.zonesPath, { name: 'above.test' })).toMatchObject({
    status: 403,
    body: { error: { missingPermission: 'records.write', details: [{ field: 'name' }] } },
  });
  await user.ok('POST', `${orgPath}/policies`, policyFor(tenant, member, 'dns-editor', onZone(child)));
  expect(await statusesOf(lab, 'above.test')).toEqual([201]);
});

test('with CREATE_ORGANIZATIONS=operators, nobody else can create an organization', async () => {
  const { anonymous, services } = await apiOn(api.services.database, { env: { CREATE_ORGANIZATIONS: 'operators' } });
  onTestFinished(() => services.stop());
  const statuses = [];
  for (const { headers } of [await api.signUp(), api.operator])
    statuses.push((await anonymous.send('POST', '/api/organizations', { name: 'restricted' }, headers)).status);
  expect(statuses).toEqual([403, 201]);
});

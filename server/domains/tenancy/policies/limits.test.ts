import { expect, test } from 'vitest';
import { addMember, onZone, policyFor } from '../../../testing/client';
import { startTestApi } from '../../../testing/test-api';

const api = await startTestApi();
const onProject = { scope: { kind: 'project', name: 'production' } };

test('a pattern that ends with a zone’s name is refused on every scope', async () => {
  const tenant = await api.tenant();
  const zone = await tenant.createZone();
  for (const scope of [{}, onProject, onZone(zone)]) {
    const give = (name: string) =>
      tenant.user.send(
        'POST',
        `${tenant.orgPath}/policies`,
        policyFor(tenant, tenant.user, 'viewer', { ...scope, condition: { names: ['www', name] } }),
      );
    for (const name of [`*.dev.${zone.name}`, zone.name, `*${zone.name}`])
      expect((await give(name)).body.error.details).toEqual([
        { field: 'condition.names', message: `Names are relative to the zone, so leave ${zone.name} out of ${name}.` },
      ]);
    expect((await give(`${zone.name}._report._dmarc`)).status).toBe(201);
  }
});

test('a policy that already has such a pattern can still be edited, but gains no other', async () => {
  const tenant = await api.tenant();
  const { user, org, orgPath } = tenant;
  const names = [`*.${org}.test`];
  const { id } = await user.ok(
    'POST',
    `${orgPath}/policies`,
    policyFor(tenant, user, 'viewer', { condition: { names } }),
  );
  await tenant.createZone(`${org}.test`);
  const edit = async (patch: object) => (await user.send('PATCH', `${orgPath}/policies/${id}`, patch)).status;
  expect([await edit({ role: 'dns-editor' }), await edit({ condition: { names: [`a.${org}.test`] } })]).toEqual([
    200, 400,
  ]);
});

test('a zone tells a limited member which records are theirs', async () => {
  const tenant = await api.tenant();
  const [zone, other, member] = [await tenant.createZone(), await tenant.createZone(), await addMember(tenant)];
  const give = (role: string, terms: object) =>
    tenant.user.ok('POST', `${tenant.orgPath}/policies`, policyFor(tenant, member, role, terms));
  await give('dns-editor', { ...onZone(zone), condition: { names: ['*.dev'] } });
  await give('viewer', { ...onProject, condition: { types: ['MX'] } });
  const limitsOf = async ({ path }: { path: string }) => (await member.ok('GET', path)).limits;
  const editing = { names: ['*.dev'], permissions: ['records.read', 'records.write'] };
  const reading = { types: ['MX'], permissions: ['records.read'] };
  expect([new Set(await limitsOf(zone)), await limitsOf(other)]).toEqual([new Set([editing, reading]), [reading]]);

  await give('viewer', {});
  expect([await limitsOf(zone), await limitsOf(other)]).toEqual([[editing], []]);
});

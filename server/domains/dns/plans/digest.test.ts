import { expect, test } from 'vitest';
import type { TestZone } from '../../../testing/client';
import { startFakePowerDns } from '../../../testing/fake-powerdns';
import { startTestApi } from '../../../testing/test-api';

const powerDns = await startFakePowerDns();
const api = await startTestApi({ powerDns });
const { user, orgPath, zonesPath, createZone } = await api.tenant();

/** A zone with `autoPtr` that has `www` at `net.1`, and its reverse zone. */
interface Setting {
  zone: TestZone;
  reverse: TestZone;
  net: string;
}

interface Door {
  method?: string;
  path: string;
  body?: object | string;
  /** Changes what the request would do. By default, someone takes the PTR record of `net.2`. */
  disturb?: () => Promise<unknown>;
}

const templateFor = (pointsTo: string) => ({ serviceName: 'Site', records: [{ type: 'A', host: 'site', pointsTo }] });

async function withTemplate({ zone }: Setting, address: string) {
  const { id } = await user.ok('POST', `${orgPath}/templates`, templateFor(address));
  await user.ok('POST', `${zone.path}/templates/${id}/apply`, {});
  return { id, usePath: `${zone.path}/template-uses/${(await user.all(`${zone.path}/template-uses`))[0].id}` };
}

async function withDrift({ zone, net }: Setting, action: string) {
  await expect.poll(async () => (await user.ok('GET', zone.path)).publication.state, { timeout: 20_000 }).toBe('live');
  const stray = { name: `stray.${zone.name}.`, type: 'A', ttl: 1, records: [{ content: `${net}.2` }] };
  powerDns.zones.get(zone.name)!.rrsets.push(stray);
  const { digest } = await user.ok('POST', `${zone.path}/drift/check`, {});
  return { path: `${zone.path}/drift/resolve`, body: { action, digest } };
}

const DOORS: Record<string, (setting: Setting) => Door | Promise<Door>> = {
  'an edit': ({ zone, net }) => ({
    path: `${zone.path}/changes`,
    body: { edits: [{ name: 'new', type: 'A', add: [`${net}.2`] }] },
  }),
  'a change request': ({ zone, net }) => ({
    path: `${orgPath}/change-requests`,
    body: { message: 'Please', zones: [{ name: zone.name, edits: [{ name: 'new', type: 'A', add: [`${net}.2`] }] }] },
  }),
  'an import': ({ zone, net }) => ({ path: `${zone.path}/import`, body: `new A ${net}.2` }),
  'a revert': async ({ zone, net }) => {
    const { number } = await zone.put('new', 'A', `${net}.2`);
    return { path: `${zone.path}/changes/${number}/revert` };
  },
  'a restore': async ({ zone, net }) => {
    await zone.put('new', 'A', `${net}.2`);
    return { path: `${zone.path}/restore`, body: { number: 2 } };
  },
  'applying a template': async ({ zone, net }) => {
    const { id } = await user.ok('POST', `${orgPath}/templates`, templateFor(`${net}.2`));
    return { path: `${zone.path}/templates/${id}/apply` };
  },
  'updating a template': async (setting) => {
    const { id, usePath } = await withTemplate(setting, `${setting.net}.3`);
    await user.ok('PUT', `${orgPath}/templates/${id}`, templateFor(`${setting.net}.2`));
    return { path: `${usePath}/update` };
  },
  'taking off a template': async (setting) => ({
    path: `${(await withTemplate(setting, `${setting.net}.2`)).usePath}/remove`,
  }),
  'fixing a finding': async ({ zone }) => {
    const fix = { from: `www.${zone.name}.${zone.name}.`, to: `www.${zone.name}.` };
    await zone.put('@', 'MX', `10 ${fix.from}`);
    return {
      path: `${zone.path}/findings/fix`,
      body: { name: '@', type: 'MX', fix },
      disturb: () => zone.put('@', 'MX', `20 ${fix.from}`),
    };
  },
  'creating missing PTR records': async ({ zone, reverse, net }) => {
    await zone.put('new', 'A', `${net}.2`);
    for (const host of ['1', '2']) await reverse.put(host, 'PTR');
    return { path: `${reverse.path}/missing-ptrs` };
  },
  'accepting drift': (setting) => withDrift(setting, 'accept'),
  'creating a subzone': ({ zone }) => ({
    path: zonesPath,
    body: { name: `dev.${zone.name}` },
    disturb: () => zone.put('late.dev', 'TXT', 'x'),
  }),
  'creating a subzone from a file': ({ zone }) => ({
    path: `${zonesPath}/import?name=dev.${zone.name}`,
    body: 'a TXT x',
    disturb: () => zone.put('late.dev', 'TXT', 'x'),
  }),
  'repairing a subzone': async ({ zone }) => {
    const subzone = await createZone(`dev.${zone.name}`);
    await zone.put('hidden.dev', 'TXT', 'x');
    return { path: `${zone.path}/subzones/${subzone.name}/repair`, disturb: () => zone.put('late.dev', 'TXT', 'x') };
  },
  'deleting a zone': ({ zone, net }) => ({
    method: 'DELETE',
    path: zone.path,
    disturb: () => zone.put('late', 'A', `${net}.2`),
  }),
  'recovering a zone': async ({ zone, net }) => {
    await zone.put('new', 'A', `${net}.2`);
    const { id } = await user.ok('GET', zone.path);
    await user.ok('DELETE', zone.path);
    return { path: `${orgPath}/projects/production/deleted-zones/${id}/restore` };
  },
};

test.each(Object.keys(DOORS))('%s applies only what its preview showed', async (name) => {
  const net = `10.${Object.keys(DOORS).indexOf(name)}.0`;
  const [zone, reverse] = [await createZone(), await createZone(`${net}.0/24`)];
  await user.ok('PATCH', zone.path, { autoPtr: true });
  await zone.put('www', 'A', `${net}.1`);
  const door = await DOORS[name]({ zone, reverse, net });
  const { method = 'POST', path, body = {}, disturb = () => reverse.put('2', 'PTR', 'taken.example.') } = door;
  const withQuery = (query: string) => `${path}${path.includes('?') ? '&' : '?'}${query}`;
  async function preview() {
    const reply = await user.ok(method, withQuery('dryRun=true'), body);
    return withQuery(`digest=${(reply.plan ?? reply).digest}`);
  }
  const lastChanges = async () => (await user.all(zonesPath)).map((each) => `${each.name} ${each.lastChange}`);

  const stale = await preview();
  await disturb();
  const before = await lastChanges();
  expect(await user.send(method, stale, body)).toMatchObject({
    status: 409,
    body: { error: { details: [{ field: 'digest' }] } },
  });
  const fresh = await preview();
  expect(await lastChanges()).toEqual(before);
  await user.ok(method, fresh, body);
  expect(await lastChanges()).not.toEqual(before);
});

test('overwriting drift refuses the digest of another plan', async () => {
  const zone = await createZone();
  const { path, body } = await withDrift({ zone, reverse: zone, net: '192.0.2' }, 'overwrite');
  const statuses = [];
  for (const action of ['accept', 'overwrite']) {
    const { digest } = await user.ok('POST', `${path}?dryRun=true`, { ...body, action });
    statuses.push((await user.send('POST', `${path}?digest=${digest}`, body)).status);
  }
  expect(statuses).toEqual([409, 204]);
});

test('a change that the plan does not depend on leaves its digest valid', async () => {
  const zone = await createZone();
  const body = { edits: [{ name: 'www', type: 'A', add: ['192.0.2.1'] }] };
  const { plan } = await user.ok('POST', `${zone.path}/changes?dryRun=true`, body);
  await zone.put('other', 'TXT', 'x');
  expect((await user.send('POST', `${zone.path}/changes?digest=${plan.digest}`, body)).status).toBe(200);
});

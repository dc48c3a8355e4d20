import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { hosting } from '../../../db/tables/hosting';
import { jobs } from '../../../db/tables/jobs';
import { zoneNamed, zones } from '../../../db/tables/zones';
import { TestZone } from '../../../testing/client';
import { FAKE_DS, FAKE_PRIVATE_KEY, startFakePowerDns } from '../../../testing/fake-powerdns';
import { startTestApi } from '../../../testing/test-api';
import { hasKey } from '../../core/jobs/queue';
import { openKeys, sealKeys } from '../hosting/keys';
import { dialectOf } from '../powerdns/client';
import { respell } from './isolate';

const powerDns = await startFakePowerDns('5.1.4');
const api = await startTestApi({ powerDns });
const { user, createZone } = await api.tenant();
const { db } = api.services.database;

const expectState = (zone: TestZone, publication: object) =>
  expect
    .poll(async () => (await user.ok('GET', zone.path)).publication, { timeout: 20_000 })
    .toMatchObject(publication);
const LIVE = { state: 'live' };
const serialOn = (zone: TestZone) =>
  Number(
    powerDns.zones
      .get(zone.name)!
      .rrsets.find(({ type }) => type === 'SOA')!
      .records[0]!.content.split(' ')[2],
  );

test('refused record sets are left out, a name keeps its old answer, and a retry raises the serial', async () => {
  const zone = await createZone();
  await zone.put('www', 'A', '192.0.2.1');
  await expectState(zone, LIVE);
  for (const value of ['"bad"', 'bad.example.']) powerDns.refusedValues.add(value);
  await zone.import('www CNAME bad.example.\nmixed TXT bad\nmixed A 192.0.2.2\nok TXT fine', 'mode=replace');
  await expectState(zone, { state: 'failed', refused: 3, error: 'PowerDNS refused mixed TXT: A refused value' });
  expect(powerDns.served(zone.name)).toEqual(['mixed A 192.0.2.2', 'ok TXT "fine"', 'www A 192.0.2.1']);
  expect([(await zone.find('mixed', 'TXT'))!.refusal, (await zone.find('mixed', 'A'))!.refusal]).toEqual([
    'A refused value',
    undefined,
  ]);
  // An operator may not read a tenant's records.
  for (const list of ['backlog?', 'jobs?kind=publish&'])
    expect(await api.operator.all(`/api/operator/${list}search=${zone.name}`)).toMatchObject([
      { error: 'Some record sets are not served. The zone’s members can see why.' },
    ]);
  expect(await api.operator.all('/api/operator/jobs?search=mixed')).toEqual([]);

  await zone.put('mixed', 'TXT', 'better');
  await expectState(zone, { state: 'failed', refused: 2 });
  const serial = serialOn(zone);
  powerDns.refusedValues.clear();
  await db
    .update(jobs)
    .set({ runAt: new Date(0) })
    .where(hasKey('publish', zone.name));
  await expectState(zone, LIVE);
  expect([powerDns.served(zone.name), serialOn(zone)]).toEqual([
    expect.arrayContaining(['www CNAME bad.example.']),
    serial + 1,
  ]);
});

test('a proxy’s 404 is not taken for a missing zone', async () => {
  const [kept, deleted] = [await createZone(), await createZone()];
  for (const zone of [kept, deleted]) await expectState(zone, LIVE);
  powerDns.zones
    .get(kept.name)!
    .rrsets.push({ name: `kx.${kept.name}.`, type: 'KX', ttl: 1, records: [{ content: '1 a.' }] });
  powerDns.faults.set('*', 404);
  expect((await user.send('POST', `${kept.path}/drift/check`, {})).status).toBe(502);
  await kept.put('www', 'A', '192.0.2.1');
  await user.ok('DELETE', deleted.path);
  await expectState(kept, { state: 'failed' });
  powerDns.faults.clear();
  await expect
    .poll(() => [kept, deleted].map(({ name }) => powerDns.served(name)), { timeout: 20_000 })
    .toEqual([['kx KX 1 a.', 'www A 192.0.2.1'], undefined]);
});

test('a zone that is created again starts above the old serial', async () => {
  const zone = await createZone();
  for (const name of ['a', 'b']) await zone.put(name, 'TXT', 'x');
  await expectState(zone, LIVE);
  const serial = serialOn(zone);
  await user.ok('DELETE', zone.path);
  await expectState(await createZone(zone.name), LIVE);
  expect(serialOn(zone)).toBe(serial + 1);
});

test('a primary zone is notified after each publish and on request, and another zone is not', async () => {
  const zone = await createZone();
  await expectState(zone, LIVE);
  const notify = async () => (await user.ok('PUT', `/api/v1/servers/localhost/zones/${zone.name}./notify`)).result;
  const notified = () =>
    powerDns.writes.filter((write) => write.method === 'NOTIFY' && write.zone === zone.name).length;
  expect([await notify(), notified()]).toEqual([expect.stringContaining('Nothing to notify'), 0]);

  powerDns.zones.get(zone.name)!.kind = 'Master';
  await user.ok('POST', `${zone.path}/drift/check`, {});
  await zone.put('www', 'A', '192.0.2.1');
  await expectState(zone, LIVE);
  expect([await notify(), notified()]).toEqual(['Notification queued', 2]);
});

test('values are spelt for the version of PowerDNS', async () => {
  const zone = await createZone();
  await zone.put('doh', 'SVCB', '1 . alpn=h2 dohpath=/q{?dns}');
  await expectState(zone, LIVE);
  expect(powerDns.served(zone.name)).toEqual(['doh SVCB 1 . alpn=h2 dohpath="/q{?dns}"']);
  expect((await user.ok('POST', `${zone.path}/drift/check`, {})).diff).toEqual([]);
  expect(['4.9.12', '5.0.2', '5.1.0-beta1', '6.0.0', '0.0.g1234'].map(dialectOf)).toEqual([
    '4',
    '5.0',
    '5.1',
    '5.1',
    '5.1',
  ]);
});

test('PowerDNS’s own spelling is used only if it is the same value', () => {
  const edit = {
    name: 'a.',
    type: 'SVCB',
    ttl: 1,
    changetype: 'REPLACE' as const,
    records: [{ content: '1 . key667=""' }],
  };
  const refusal = (theirs: string) => `Record a./SVCB '1 . key667=""': Not in expected format (parsed as '${theirs}')`;
  expect(respell(edit, refusal('1 . key667'))).toMatchObject({ records: [{ content: '1 . key667' }] });
  expect(respell(edit, refusal('1 .'))).toBe(edit);
});

test('keys are saved encrypted, and a zone is not signed with new ones if they cannot be decrypted', async () => {
  const zone = await createZone();
  await user.ok('PUT', `${zone.path}/dnssec`, { enabled: true });
  await expectState(zone, LIVE);
  const isThisZone = eq(hosting.zoneId, (await user.ok('GET', zone.path)).id);
  const [{ keys }] = await db.select().from(hosting).where(isThisZone);
  expect([keys!.includes('PrivateKey'), await openKeys(api.services.secret, keys!)]).toMatchObject([
    false,
    [{ privatekey: FAKE_PRIVATE_KEY }],
  ]);

  await db
    .update(hosting)
    .set({ keys: await sealKeys('another secret', []) })
    .where(isThisZone);
  powerDns.zones.delete(zone.name);
  await zone.put('www', 'A', '192.0.2.1');
  await expectState(zone, { state: 'failed', error: expect.stringContaining('another AUTH_SECRET') });
  expect([powerDns.zones.get(zone.name)!.keys, powerDns.served(zone.name)]).toEqual([undefined, []]);
  await user.ok('PUT', `${zone.path}/dnssec`, { enabled: false });
  await expectState(zone, LIVE);
});

test('a subzone’s DS record follows its signing, and has expired before the subzone is unsigned', async () => {
  const parent = await createZone();
  const child = await createZone(`dev.${parent.name}`);
  const setSigning = async (zone: TestZone, enabled: boolean) => {
    await user.ok('PUT', `${zone.path}/dnssec`, { enabled });
    for (const each of [child, parent]) await expectState(each, LIVE);
    return powerDns.served(parent.name);
  };
  expect(await setSigning(child, true)).toEqual([]);
  expect(await setSigning(parent, true)).toEqual([`dev DS ${FAKE_DS}`]);
  expect((await user.ok('GET', `${parent.path}/changes`)).items[0].author).toMatchObject({ kind: 'system' });

  expect([await setSigning(child, false), powerDns.zones.get(child.name)!.keys]).toEqual([[], 1]);
  const { enabled, signedUntil } = await user.ok('GET', `${child.path}/dnssec`);
  expect([enabled, Math.round((Date.parse(signedUntil) - Date.now()) / 60_000)]).toEqual([false, 5]);
  expect(await setSigning(child, true)).toEqual([`dev DS ${FAKE_DS}`]);

  await setSigning(child, false);
  await db
    .update(zones)
    .set({ unsignAt: new Date(0) })
    .where(zoneNamed(child.name));
  await expect.poll(() => powerDns.zones.get(child.name)!.keys, { timeout: 20_000 }).toBe(0);
});

test('a parent keeps serving moved records until its subzone is published, and publishes other changes meanwhile', async () => {
  const parent = await createZone();
  await parent.put('api.dev', 'A', '192.0.2.7');
  await expectState(parent, LIVE);
  powerDns.faults.set(`dev.${parent.name}`, 500);
  const child = await createZone(`dev.${parent.name}`);
  await parent.put('www', 'A', '192.0.2.1');
  await expect
    .poll(() => powerDns.served(parent.name), { timeout: 20_000 })
    .toEqual(['api A 192.0.2.7', 'www A 192.0.2.1']);
  const serial = serialOn(parent);

  powerDns.faults.clear();
  await expectState(parent, LIVE);
  expect([powerDns.served(parent.name), powerDns.served(child.name), serialOn(parent)]).toEqual([
    ['www A 192.0.2.1'],
    ['api A 192.0.2.7'],
    serial + 1,
  ]);
});

test('on a large PowerDNS, unowned zones at, above and below a name are still in the way', async () => {
  const add = (name: string) => powerDns.zones.set(name, { name: `${name}.`, account: 'someone', rrsets: [] });
  for (let index = 0; index < 300; index++) add(`zone.estate-${index}.test`);
  await createZone();
  add('recent.test');
  for (const name of ['estate-7.test', 'recent.test', 'a.recent.test'])
    await expect(createZone(name)).rejects.toThrow(/409/);
});

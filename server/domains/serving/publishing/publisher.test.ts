import { expect, onTestFinished, test } from 'vitest';
import { Client, type TestZone } from '../../../testing/client';
import { FAKE_DS, startFakePowerDns } from '../../../testing/fake-powerdns';
import { apiOn, startTestApi } from '../../../testing/test-api';
import { backoffMs } from '../../core/jobs/workers';
import { zoneId } from '../powerdns/client';
import { toPatches } from '../powerdns/patches';

const powerDns = await startFakePowerDns();
// Writes go through an API with no PowerDNS, so each test decides when a publisher runs.
const api = await startTestApi();
const { user, createZone } = await api.tenant();

async function connect() {
  const connected = await apiOn(api.services.database, { powerDns });
  const stop = () => connected.services.stop();
  onTestFinished(stop);
  const client = new Client(connected.fetch, user.headers);
  const expectState = (zone: TestZone, publication: object) =>
    expect
      .poll(async () => (await client.ok('GET', zone.path)).publication, { timeout: 20_000 })
      .toMatchObject(publication);
  return { client, stop, expectState, logs: connected.logs };
}

const LIVE = { state: 'live' };

test('changes made without PowerDNS are published once it connects, and logged by request ID', async () => {
  const zone = await createZone();
  await zone.put('www', 'A', '192.0.2.1');
  await user.ok('POST', `${zone.path}/import`, 'www A 192.0.2.2', { 'x-request-id': 'traced' });
  const { expectState, logs } = await connect();
  await expectState(zone, LIVE);
  expect(powerDns.served(zone.name)).toEqual(['www A 192.0.2.2']);
  await expect.poll(() => logs).toContainEqual(expect.objectContaining({ requestId: 'traced', msg: 'Published' }));
});

test('PowerDNS’s cache is flushed after an edit and after a deletion, so no old answer outlives them', async () => {
  const zone = await createZone();
  const { expectState } = await connect();
  await expectState(zone, LIVE);
  await zone.put('www', 'A', '192.0.2.1');
  await expectState(zone, LIVE);
  expect(powerDns.unflushed).not.toContain(zone.name);

  await user.ok('DELETE', zone.path);
  await expect
    .poll(() => [powerDns.zones.has(zone.name), powerDns.unflushed.has(zone.name)], { timeout: 20_000 })
    .toEqual([false, false]);
});

test.each([422, 500] as const)(
  'a zone that gets %i from PowerDNS shows the error, does not block other zones, and recovers',
  async (status) => {
    const [failing, healthy] = [await createZone(), await createZone()];
    const { expectState } = await connect();
    await expectState(failing, LIVE);
    powerDns.faults.set(failing.name, status);
    await failing.put('a', 'TXT', 'first');
    await failing.put('b', 'TXT', 'second');
    await expectState(failing, { state: 'failed', error: `PowerDNS answered ${status}: A simulated failure` });
    await healthy.put('a', 'TXT', 'x');
    await expectState(healthy, LIVE);

    await failing.put('a', 'TXT');
    powerDns.faults.clear();
    await expectState(failing, LIVE);
    expect(powerDns.served(failing.name)).toEqual(['b TXT "second"']);
  },
);

test('a zone that the portal does not own is neither written nor deleted', async () => {
  const zone = await createZone();
  powerDns.zones.set(zone.name, { name: `${zone.name}.`, account: 'someone', rrsets: [] });
  const { expectState } = await connect();
  await expectState(zone, { state: 'failed', error: expect.stringContaining('does not own') });
  await user.ok('DELETE', zone.path);
  await expectState(await createZone(), LIVE);
  expect([powerDns.zones.has(zone.name), powerDns.writes.filter((write) => write.zone === zone.name)]).toEqual([
    true,
    [],
  ]);
});

test('a deleted and recreated zone starts empty, and a zone missing from PowerDNS is republished', async () => {
  const [again, lost, gone] = [await createZone(), await createZone(), await createZone()];
  for (const zone of [again, lost]) await zone.put('old', 'TXT', 'x');
  const first = await connect();
  for (const zone of [again, lost, gone]) await first.expectState(zone, LIVE);
  await first.stop();

  powerDns.zones.delete(lost.name);
  for (const zone of [gone, again]) await user.ok('DELETE', zone.path);
  await createZone(again.name);
  await connect();
  await expect
    .poll(() => [again, lost, gone].map(({ name }) => powerDns.served(name)), { timeout: 20_000 })
    .toEqual([[], ['old TXT "x"'], undefined]);
});

test('requests stay small, keep a name’s delete before its replace, and end with the SOA', async () => {
  const rrset = (name: string, type: string, content = 'x') => ({ name, type, ttl: 1, records: [{ content }] });
  const replaces = Array.from({ length: 200 }, (_, index) => rrset(`n${index}.`, 'CNAME', 'x'.repeat(30_000)));
  const patches = await toPatches(
    replaces.map(({ name }) => ({ name, type: 'A' })),
    replaces,
    rrset('.', 'SOA'),
  );
  expect(patches.flat().at(-1)!.type).toBe('SOA');
  expect(patches.flat()).toHaveLength(401);
  for (const patch of patches) {
    expect(JSON.stringify(patch).length).toBeLessThan(2 * 1024 * 1024);
    expect(patch.map(({ changetype }) => changetype[0]).join('')).toMatch(/^(DR)*R?$/);
  }
});

test('zone IDs are escaped for PowerDNS, and the retry delay doubles up to 30 s', () => {
  expect(zoneId('0/26._x.arpa')).toBe('0=2F26.=5Fx.arpa.');
  expect([1, 2, 3, 2000].map((attempts) => backoffMs(attempts, 30_000))).toEqual([250, 500, 1000, 30_000]);
});

test('a zone on which PowerDNS hangs is reported as slow, and does not block other zones', async () => {
  const { expectState } = await connect();
  const stuck = await createZone();
  await expectState(stuck, LIVE);
  powerDns.faults.set(stuck.name, 'hangs');
  onTestFinished(() => powerDns.faults.clear());
  await stuck.put('a', 'TXT', 'x');
  await expectState(await createZone(), LIVE);
  await expectState(stuck, { state: 'pending', error: expect.stringContaining('slow') });
});

test('rectifying is skipped only where no empty non-terminal or delegation is involved', async () => {
  const zone = await createZone();
  await zone.import('a.b TXT x\nsub NS ns.sub\nns.sub A 192.0.2.1');
  const { expectState } = await connect();
  await expectState(zone, LIVE);
  const cases = [
    [false, 'a.b', 'TXT', 'another value'],
    [false, 'new', 'TXT', 'a leaf'],
    [false, 'new', 'TXT'],
    [true, 'b', 'TXT', 'was empty'],
    [true, 'b', 'TXT'],
    [false, '_acme-challenge.a.b', 'TXT', 'below a name with records'],
    [false, '_acme-challenge.a.b', 'TXT'],
    [false, 'c.b', 'TXT', 'below an empty name that stays'],
    [true, 'c.d', 'TXT', 'makes an empty one'],
    [true, 'c.d', 'TXT'],
    [true, 'ns.sub', 'A', '192.0.2.2'],
    [true, 'other', 'NS', 'ns.example.net'],
  ] as const;
  for (const [rectifies, name, type, ...values] of cases) {
    await zone.put(name, type, ...values);
    await expectState(zone, LIVE);
    expect([
      name,
      powerDns.writes.findLast((write) => write.zone === zone.name && write.method === 'PATCH')!.rectifies,
    ]).toEqual([name, rectifies]);
  }
  expect(powerDns.zones.get(zone.name)!.api_rectify).toBe(true);
});

test('signing uses the keys that PowerDNS really has, even when its key cache is stale', async () => {
  const zone = await createZone();
  const { client, expectState } = await connect();
  await expectState(zone, LIVE);
  const remote = powerDns.zones.get(zone.name)!;
  async function sign(enabled: boolean) {
    await client.ok('PUT', `${zone.path}/dnssec`, { enabled });
    await expectState(zone, LIVE);
    return [remote.keys, powerDns.writes.findLast((write) => write.zone === zone.name)?.asSigned];
  }
  async function isSignedAfterComparing(remoteState: object) {
    Object.assign(remote, remoteState);
    await client.ok('POST', `${zone.path}/drift/check`, {});
    return (await client.ok('GET', zone.path)).dnssec;
  }

  expect(await sign(true)).toEqual([1, true]);
  expect(await isSignedAfterComparing({ dnssec: false })).toBe(true);
  expect(await sign(false)).toEqual([0, false]);
  expect(await isSignedAfterComparing({ dnssec: true })).toBe(false);
  // Simulate an attempt that created the key and then failed.
  remote.keys = 1;
  expect(await sign(true)).toEqual([1, true]);
  expect(await isSignedAfterComparing({ keys: 0, dnssec: false })).toBe(false);
});

test('the DS record is withheld until signing is published', async () => {
  const zone = await createZone();
  const { client, stop, expectState } = await connect();
  await expectState(zone, LIVE);
  await client.ok('PUT', `${zone.path}/dnssec`, { enabled: true });
  await expectState(zone, LIVE);
  expect((await client.ok('GET', `${zone.path}/dnssec`)).ds).toEqual([FAKE_DS]);

  powerDns.faults.set(zone.name, 500);
  for (const enabled of [false, true]) await client.ok('PUT', `${zone.path}/dnssec`, { enabled });
  expect(await client.ok('GET', `${zone.path}/dnssec`)).toEqual({ enabled: true, ds: [], dnskeys: [] });
  await stop();
  powerDns.faults.delete(zone.name);
});

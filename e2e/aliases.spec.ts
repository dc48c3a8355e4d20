import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect, expectLive, publicationOf, tenantOn, test } from './support/fixtures';

/** Gives every name one address of each kind. `mode` makes it fail the A queries, or answer nothing at all. */
async function startResolver() {
  const state = { mode: 'working' };
  const socket = createSocket('udp4').on('message', (query, { port, address }) => {
    if (state.mode === 'silent') return;
    const question = query.subarray(12, query.indexOf(0, 12) + 5);
    const type = question.subarray(-4, -2);
    const data = type[1] === 1 ? [198, 51, 100, 7] : [0x20, 1, 0x0d, 0xb8, ...Array(11).fill(0), 7];
    const fails = state.mode === 'failsA' && type[1] === 1;
    const header = [query[0], query[1], 0x81, fails ? 0x82 : 0x80, 0, 1, 0, fails ? 0 : 1, 0, 0, 0, 0];
    const answer = fails ? [] : [0xc0, 12, ...type, 0, 1, 0, 0, 0, 2, 0, data.length, ...data];
    socket.send(Buffer.from([...header, ...question, ...answer]), port, address);
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  return { state, address: `127.0.0.1:${socket.address().port}`, dispose: () => void socket.close() };
}

test('an ALIAS never loses the addresses whose lookup fails, and says so', async ({ ownServer, owned }) => {
  const resolver = await owned(startResolver());
  const server = await (await ownServer({ DNS_RESOLVER: resolver.address })).start();
  const zone = await (await tenantOn(server)).createZone();
  await zone.put('@', 'A', '192.0.2.1');
  await expectLive(zone);

  resolver.state.mode = 'failsA';
  const edits = [
    { name: '@', type: 'A', remove: ['192.0.2.1'] },
    { name: '@', type: 'ALIAS', add: ['lb.example.net.'] },
  ];
  await zone.client.ok('POST', `${zone.path}/changes`, { edits });
  await expect.poll(async () => (await publicationOf(zone)).error).toContain('no answer for the A records');
  expect(await server.dig(zone.name, 'A')).toEqual(['192.0.2.1']);

  resolver.state.mode = 'working';
  await expect.poll(() => server.dig(zone.name, 'A')).toEqual(['198.51.100.7']);
  await expectLive(zone);

  resolver.state.mode = 'failsA';
  await expect.poll(async () => (await zone.find('@', 'ALIAS'))?.alias?.error).toContain('no answer for the A records');
  expect(await server.dig(zone.name, 'A')).toEqual(['198.51.100.7']);
});

test('while lookups wait for a silent resolver, other records are published', async ({ ownServer, owned }) => {
  const resolver = await owned(startResolver());
  const server = await (await ownServer({ DNS_RESOLVER: resolver.address })).start();
  const tenant = await tenantOn(server);
  const zones = [];
  for (let count = 0; count < 30; count++) zones.push(await tenant.createZone());
  const plain = await tenant.createZone();
  await expectLive(plain);

  resolver.state.mode = 'silent';
  for (const zone of zones) await zone.put('@', 'ALIAS', 'lb.example.net.');
  for (const zone of [plain, zones[0]]) await zone.put('www', 'A', '192.0.2.1');
  for (const zone of [plain, zones[0]])
    await expect.poll(() => server.dig(`www.${zone.name}`, 'A')).toEqual(['192.0.2.1']);
  await expect.poll(async () => (await publicationOf(zones.at(-1))).error).toContain('The resolver');
  expect((await tenant.user.all('/api/operator/jobs?kind=refresh-aliases')).length).toBeGreaterThan(0);
});

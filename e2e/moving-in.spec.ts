import { range } from 'es-toolkit';
import { randomBytes } from 'node:crypto';
import { expect, expectLive, NO_POWERDNS, publicationOf, tenantOn, test, zonePage } from './support/fixtures';
import { button, field, panel } from './support/page';
import { rrset, startPowerDns, ZONES } from './support/powerdns';

test('a zone is pulled with TSIG from its old nameserver, and compared with it before switching', async ({
  ownServer,
  owned,
}) => {
  const old = await owned(startPowerDns('lmdb', { configuration: ['allow-axfr-ips='] }));
  const secret = randomBytes(32).toString('base64');
  const { id } = await old.api.ok('POST', '/api/v1/servers/localhost/tsigkeys', {
    name: 'pull',
    algorithm: 'hmac-sha256',
    key: secret,
  });
  // Enough records for several messages, and one that needs TCP when it is asked for.
  const hosts = range(600).map((n) => rrset(`h${n}.moving.test.`, 'MX', `10 h${n + 1}.moving.test.`));
  const long = rrset('long.moving.test.', 'TXT', ...range(5).map((n) => `"${String(n).repeat(250)}"`));
  await old.createZone('moving.test', [...hosts, long], { master_tsig_key_ids: [id], dnssec: true });

  const { user, orgPath, createZone } = await tenantOn(
    await (await ownServer({ TRANSFER_FROM: '127.0.0.0/8' })).start(),
  );
  const server = `127.0.0.1:${old.port}`;
  const pull = (tsigKey?: string) =>
    user.send('POST', `${orgPath}/projects/production/transfers`, { name: 'moving.test', server, tsigKey });
  for (const key of [
    undefined,
    `hmac-sha256:pull:${randomBytes(32).toString('base64')}`,
    `hmac-sha256:other:${secret}`,
  ])
    expect(await pull(key)).toMatchObject({
      status: 502,
      body: { error: { message: expect.stringContaining('refused') } },
    });

  const { text } = (await pull(`hmac-sha256:pull:${secret}`)).body;
  const zone = await createZone('moving.test');
  expect((await zone.import(text)).body).toMatchObject({ summary: { added: 601 }, warnings: [] });

  await zone.put('h599', 'MX', '10 other.example.');
  await zone.put('new', 'A', '192.0.2.1');
  const first = await user.ok('POST', `${zone.path}/switch-check`, { server });
  const second = await user.ok('POST', `${zone.path}/switch-check`, { server, cursor: first.nextCursor });
  expect([first.checked + second.checked, second.nextCursor, [...first.differences, ...second.differences]]).toEqual([
    602,
    null,
    [
      { name: 'h599', type: 'MX', ours: ['10 other.example.'], theirs: ['10 h600.moving.test.'] },
      { name: 'new', type: 'A', ours: ['192.0.2.1'], theirs: [] },
    ],
  ]);
});

test('a transfer keeps PowerDNS’s ALIAS, and a refusal names its cause', async ({ ownServer, owned }) => {
  const open = await owned(startPowerDns('lmdb'));
  const closed = await owned(startPowerDns('lmdb', { configuration: ['allow-axfr-ips='] }));
  for (const old of [open, closed])
    await old.createZone('moving.test', [rrset('moving.test.', 'ALIAS', 'lb.example.net.')]);
  const { user, createZone } = await tenantOn(
    await (await ownServer({ ...NO_POWERDNS, TRANSFER_FROM: '127.0.0.0/8' })).start(),
  );
  const [zone, absent] = [await createZone('moving.test'), await createZone('absent.test')];
  const pull = async ({ path }: typeof zone, { port }: typeof open) =>
    (await user.send('POST', `${path}/transfer`, { server: `127.0.0.1:${port}` })).body;

  await zone.import((await pull(zone, open)).text);
  expect(await zone.lines()).toEqual(['@ ALIAS lb.example.net.']);
  expect((await pull(zone, closed)).error.message).toContain('so allow this portal’s IP address');
  expect((await pull(absent, open)).error.message).toContain('does not serve the zone absent.test (NOTAUTH)');
});

test('an ALIAS serves its target’s addresses, follows them, and keeps the last good ones', async ({
  ownServer,
  owned,
}) => {
  const outside = await owned(startPowerDns('lmdb'));
  const target = (address: string) => ({ ...rrset('lb.outside.test.', 'A', address), ttl: 1 });
  await outside.createZone('outside.test', [target('192.0.2.1'), rrset('lb.outside.test.', 'AAAA', '2001:db8::1')]);
  const server = await (await ownServer({ DNS_RESOLVER: `127.0.0.1:${outside.port}` })).start();
  const { user, createZone } = await tenantOn(server);
  const zone = await createZone();
  const served = async (name = zone.name) => [...(await server.dig(name, 'A')), ...(await server.dig(name, 'AAAA'))];
  await zone.put('@', 'A', '192.0.2.99');
  await expect(zone.put('@', 'ALIAS', 'lb.outside.test')).rejects.toThrow(/cannot share a name/);

  await expectLive(zone);
  await zone.import('@ ALIAS typo.outside.test.', 'mode=replace');
  await expect
    .poll(() => publicationOf(zone))
    .toMatchObject({ state: 'failed', error: expect.stringContaining('has no address') });
  expect(await served()).toEqual(['192.0.2.99']);
  await zone.put('@', 'ALIAS', 'lb.outside.test');
  await zone.import('own ALIAS x.wild\n*.wild CNAME host\nhost A 192.0.2.50');
  await expectLive(zone);
  expect([await served(), await served(`own.${zone.name}`)]).toEqual([['192.0.2.1', '2001:db8::1'], ['192.0.2.50']]);

  const before = await user.ok('GET', zone.path);
  await outside.api.ok('PATCH', `${ZONES}/outside.test.`, { rrsets: [target('192.0.2.2')] });
  await expect.poll(served).toEqual(['192.0.2.2', '2001:db8::1']);
  await expectLive(zone);
  expect(await user.ok('GET', zone.path)).toMatchObject({ serial: before.serial + 1, lastChange: before.lastChange });
  expect((await user.ok('POST', `${zone.path}/drift/check`)).diff).toEqual([]);
  expect((await zone.import(await user.ok('GET', `${zone.path}/export`), 'mode=replace')).body.number).toBeNull();

  await outside.stop();
  await expect
    .poll(async () => (await zone.find('@', 'ALIAS'))!.alias)
    .toMatchObject({ addresses: await served(), error: expect.stringContaining('no answer') });
  await zone.put('@', 'ALIAS');
  await expect.poll(served).toEqual([]);
});

const aFile = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

const route53 = (zone: string, Value: string) =>
  JSON.stringify({ ResourceRecordSets: [{ Name: `www.${zone}.`, Type: 'A', TTL: 300, ResourceRecords: [{ Value }] }] });

test('the import wizard takes a Route 53 file and cells pasted from a spreadsheet', async ({
  page,
  server,
  tenant,
}) => {
  const zone = await tenant.createZone();
  const wizard = `${server.url}${zonePage(tenant, zone)}?panel=import`;
  async function apply() {
    await button(page, 'Apply').click();
    await expect(panel(page).getByText('Published')).toBeVisible();
  }

  await page.goto(wizard);
  await page.getByLabel('Drop a file').setInputFiles(aFile('records.json', route53(zone.name, '192.0.2.1')));
  await expect(page.getByText('records.json')).toBeVisible();
  await button(page, 'Preview').click();
  await expect(page.getByText(/Format: .*Route 53/)).toBeVisible();
  await apply();
  expect(await server.dig(`www.${zone.name}`, 'A')).toEqual(['192.0.2.1']);

  await page.goto(wizard);
  await field(page, 'Or paste its text').fill('Name\tType\tValue\tTTL\nshop\tA\t192.0.2.2\t300\n');
  await button(page, 'Preview').click();
  await apply();
  expect(await server.dig(`shop.${zone.name}`, 'A')).toEqual(['192.0.2.2']);
});

test('“Import many” creates a zone from each of three files in different formats', async ({ page, server, tenant }) => {
  const zones = range(3).map((n) => `many-${n}.${tenant.org}.test`);
  await page.goto(`${server.url}/orgs/${tenant.org}/projects/production/zones`);
  await button(page, 'Import many').click();
  await page
    .getByLabel('Drop one file for each zone')
    .setInputFiles([
      aFile('export.txt', `$ORIGIN ${zones[0]}.\nwww 300 A 192.0.2.0\n`),
      aFile(`${zones[1]}.json`, route53(zones[1]!, '192.0.2.1')),
      aFile(`${zones[2]}.csv`, 'name,type,value,ttl\nwww,A,192.0.2.2,300\n'),
    ]);
  await button(page, 'Create 3 zones').click();
  await button(page, 'Done').click();
  for (const [n, zone] of zones.entries()) {
    await expect(page.getByRole('link', { name: zone })).toBeVisible();
    await expect.poll(() => server.dig(`www.${zone}`, 'A')).toEqual([`192.0.2.${n}`]);
  }
});

import { randomBytes } from 'node:crypto';
import { cookieOf, PASSWORD } from '../server/testing/client';
import { expect, expectLive, signInAs, tenantOn, test } from './support/fixtures';
import { axeFindings, button, confirmation } from './support/page';
import { reservePort } from './support/ports';
import { rrset, startPowerDns, ZONES } from './support/powerdns';
import { startSecondary } from './support/secondaries';
import { dig } from './support/tools';

const configuration = ['primary=yes', 'allow-axfr-ips='];
const newKey = (algorithm = 'hmac-sha256') => `${algorithm}:xfr:${randomBytes(32).toString('base64')}`;
const expectAddress = (server, name: string, ...values: string[]) =>
  expect.poll(() => server.dig(name, 'A'), { intervals: [100], timeout: 30_000 }).toEqual(values);
const transfer = (port: number, zone: string, key: string) => dig(port, '-y', key, zone, 'AXFR').catch(String);
const membersIn = (text: string) =>
  (text.match(/^\S+\.zones\..*PTR.*$/gm) ?? []).map((line) => line.replace(/\s+/g, ' ')).toSorted();

/** A backup has no sessions. */
async function signInAgain(user) {
  user.headers.cookie = cookieOf(
    await user.send('POST', '/api/auth/sign-in/email', { email: user.email, password: PASSWORD }),
  );
}

async function install({ ownServer, owned }, options = {}) {
  const powerDns = await owned(startPowerDns('lmdb', { configuration, ...options }));
  const port = await reservePort();
  const server = await ownServer({ ...powerDns.settings, SECONDARIES: `127.0.0.1:${port}`, TSIG_KEY: newKey() });
  return { powerDns, port, server, tenant: await tenantOn(await server.start()) };
}

test('a generated catalog is taken over, and a rebuilt primary gets the same one, so Knot never stops answering', async ({
  ownServer,
  owned,
}) => {
  const { powerDns, port, server, tenant } = await install({ ownServer, owned });
  const key = server.settings.TSIG_KEY;
  const zones = [await tenant.createZone(), await tenant.createZone(), await tenant.createZone()];
  for (const zone of zones) await zone.put('www', 'A', '192.0.2.1');
  const knot = await owned(startSecondary(tenant.user, 'knot', port));
  for (const zone of zones) await expectAddress(knot, `www.${zone.name}`, '192.0.2.1');

  // This is the catalog as 0.2 kept it.
  await server.stop();
  const { account } = await powerDns.api.ok('GET', `${ZONES}/${zones[0].name}.`);
  await powerDns.api.ok('DELETE', `${ZONES}/catalog.invalid.`);
  const rrsets = [
    rrset('catalog.invalid.', 'SOA', 'invalid. a.invalid. 1 300 30 2419200 0'),
    rrset('catalog.invalid.', 'NS', 'invalid.'),
  ];
  await powerDns.api.ok('POST', ZONES, {
    name: 'catalog.invalid.',
    kind: 'Producer',
    account,
    soa_edit_api: '',
    master_tsig_key_ids: ['xfr.'],
    rrsets,
  });
  const generated = membersIn(await transfer(powerDns.port, 'catalog.invalid', key));
  expect(generated).toHaveLength(3);
  await server.start();
  await expect.poll(async () => (await powerDns.api.ok('GET', `${ZONES}/catalog.invalid.`)).kind).toBe('Master');
  expect(membersIn(await transfer(powerDns.port, 'catalog.invalid', key))).toEqual(generated);
  await expect.poll(async () => membersIn(await transfer(port, 'catalog.invalid', key))).toEqual(generated);
  for (const zone of zones) await expectAddress(knot, `www.${zone.name}`, '192.0.2.1');

  await server.stop();
  await powerDns.stop();
  const rebuilt = await owned(startPowerDns('lmdb', { configuration, port: powerDns.port }));
  Object.assign(server.settings, rebuilt.settings);
  await server.start();
  const later = await tenant.createZone();
  await later.put('www', 'A', '192.0.2.2');
  do for (const zone of zones) expect(await knot.dig(`www.${zone.name}`, 'A')).toEqual(['192.0.2.1']);
  while ((await knot.dig(`www.${later.name}`, 'A')).length === 0);
  expect(membersIn(await transfer(rebuilt.port, 'catalog.invalid', key))).toEqual(expect.arrayContaining(generated));
});

for (const software of ['knot', 'bind'] as const)
  test(`after a restore onto a new host, what only ${software} has is kept, and can be taken back`, async ({
    page,
    context,
    ownServer,
    owned,
  }) => {
    const { powerDns, port, server, tenant } = await install({ ownServer, owned });
    const secondary = await owned(startSecondary(tenant.user, software, port));
    const zone = await tenant.createZone();
    await zone.put('www', 'A', '192.0.2.1');
    await expectAddress(secondary, `www.${zone.name}`, '192.0.2.1');
    const backup = `${server.folder}/backup.gz`;
    expect((await server.command('backup', backup)).code).toBe(0);
    const [newer, unwanted] = [await tenant.createZone(), await tenant.createZone()];
    for (const each of [zone, newer, unwanted]) await each.put('www', 'A', '192.0.2.2');
    for (const each of [zone, newer, unwanted]) await expectAddress(secondary, `www.${each.name}`, '192.0.2.2');

    await server.stop();
    await powerDns.stop();
    const rebuilt = await owned(startPowerDns('lmdb', { configuration, port: powerDns.port }));
    Object.assign(server.settings, rebuilt.settings, { DATA_DIR: `${server.folder}/restored` });
    expect((await server.runToEnd(['restore', backup])).code).toBe(0);
    await server.start();
    await signInAgain(tenant.user);
    await expect.poll(async () => (await tenant.user.ok('GET', '/api/operator/nameserver')).copies).toHaveLength(3);
    await expect(tenant.createZone(newer.name)).rejects.toThrow('has the last copy');
    await zone.put('mail', 'A', '192.0.2.3');
    expect((await tenant.user.ok('GET', zone.path)).publication.error).toContain('A secondary has a newer copy');

    await signInAs(context, tenant.user, server.url);
    await page.goto(`${server.url}/operator`);
    await button(page, `Discard ${unwanted.name}`).click();
    await confirmation(page).getByRole('textbox').fill(unwanted.name);
    await button(confirmation(page), 'Discard').click();
    await expectAddress(secondary, `www.${unwanted.name}`);
    expect(await axeFindings(page)).toEqual([]);
    for (const { name } of [zone, newer]) {
      expect(await secondary.dig(`www.${name}`, 'A')).toEqual(['192.0.2.2']);
      await button(page, `Take back ${name}`).click();
      await button(confirmation(page), 'Take back').click();
      await expectAddress(rebuilt, `www.${name}`, '192.0.2.2');
    }
    await expectAddress(secondary, `mail.${zone.name}`, '192.0.2.3');
    await expect(page.getByRole('checkbox', { name: `Select ${newer.name}` })).toBeVisible();
    expect(await secondary.dig(`www.${newer.name}`, 'A')).toEqual(['192.0.2.2']);
  });

test('after a restore, the catalog waits for the operator if a secondary does not say what it has', async ({
  ownServer,
  owned,
}) => {
  const { powerDns, port, server, tenant } = await install({ ownServer, owned });
  const knot = await owned(
    startSecondary(tenant.user, 'knot', port, (text) => text.replace('[notify, transfer]', 'notify')),
  );
  await expectLive(await tenant.createZone());
  const backup = `${server.folder}/backup.gz`;
  await server.command('backup', backup);
  const newer = await tenant.createZone();
  await newer.put('www', 'A', '192.0.2.2');
  await expectAddress(knot, `www.${newer.name}`, '192.0.2.2');

  await server.stop();
  await powerDns.stop();
  const rebuilt = await owned(startPowerDns('lmdb', { configuration, port: powerDns.port }));
  Object.assign(server.settings, rebuilt.settings, { DATA_DIR: `${server.folder}/restored` });
  await server.runToEnd(['restore', backup]);
  await server.start();
  await signInAgain(tenant.user);
  await expect.poll(() => tenant.user.all('/api/operator/jobs?state=failing')).toMatchObject([{ kind: 'catalog' }]);
  expect((await tenant.user.ok('GET', '/api/operator/nameserver')).isCatalogHeld).toBe(true);
  expect(await knot.dig(`www.${newer.name}`, 'A')).toEqual(['192.0.2.2']);
  await tenant.user.ok('POST', '/api/operator/catalog/publish', {});
  await expectAddress(knot, `www.${newer.name}`);
});

for (const storage of ['LMDB', 'PostgreSQL'])
  test(`a new TSIG_KEY under the same name replaces the old one on ${storage}`, async ({
    postgres,
    ownServer,
    owned,
  }) => {
    const { powerDns, server, tenant } = await install(
      { ownServer, owned },
      storage === 'LMDB' ? {} : { postgresUrl: postgres.url },
    );
    const zone = await tenant.createZone();
    await expectLive(zone);
    for (const key of [newKey(), newKey('hmac-sha512')]) {
      const old = server.settings.TSIG_KEY;
      await server.stop();
      server.settings.TSIG_KEY = key;
      await server.start();
      await expect.poll(() => transfer(powerDns.port, zone.name, key)).toContain('hostmaster');
      expect(await transfer(powerDns.port, zone.name, old)).not.toContain('hostmaster');
    }
  });

test('adopted zones join the catalog, keep their comments and keys, and BIND follows even 101 values', async ({
  ownServer,
  owned,
}) => {
  const powerDns = await owned(startPowerDns('gsqlite3', { configuration }));
  const port = await reservePort();
  const tenant = await tenantOn(
    await (await ownServer({ ...powerDns.settings, SECONDARIES: `127.0.0.1:${port}` })).start(),
  );
  const bind = await owned(startSecondary(tenant.user, 'bind', port));
  await powerDns.api.ok('POST', '/api/v1/servers/localhost/tsigkeys', { name: 'own', algorithm: 'hmac-sha256' });
  for (const [zone, joinCatalog] of [
    ['first.test', true],
    ['second.test', false],
  ] as const) {
    const www = { ...rrset(`www.${zone}.`, 'A', '192.0.2.1'), comments: [{ content: 'The shop', account: 'ops' }] };
    await powerDns.createZone(zone, [www], { kind: 'Master', master_tsig_key_ids: ['own.'] });
    await tenant.user.ok('POST', '/api/operator/adoptions', {
      zone,
      organization: tenant.org,
      project: 'production',
      joinCatalog,
    });
  }
  await expectAddress(bind, 'www.first.test', '192.0.2.1');
  await expect
    .poll(async () => (await tenant.user.ok('GET', '/api/operator/nameserver')).outsideCatalog)
    .toEqual(['second.test']);
  await tenant.user.ok('POST', '/api/operator/catalog/members', {});
  await expectAddress(bind, 'www.second.test', '192.0.2.1');

  expect((await tenant.user.all('/api/zones/first.test/records?name=www'))[0].comment).toBe('The shop');
  const pool = Array.from({ length: 101 }, (_, index) => `198.51.100.${index}`);
  const edits = [
    { name: 'pool', type: 'A', add: pool },
    { name: 'new', type: 'A', add: ['192.0.2.2'] },
  ];
  const { findings } = await tenant.user.ok('POST', '/api/zones/first.test/changes?dryRun=true', { edits });
  expect(findings).toMatchObject([{ rule: 'too-many-values' }]);
  await tenant.user.ok('POST', '/api/zones/first.test/changes', { edits });
  await expectAddress(bind, 'new.first.test', '192.0.2.2');
  expect((await powerDns.api.ok('GET', `${ZONES}/first.test.`)).master_tsig_key_ids[0]).toBe('own.');
});

test('records that PowerDNS cannot transfer are pointed out before the save, and when a secondary stays behind', async ({
  ownServer,
  owned,
}) => {
  const { port, tenant } = await install({ ownServer, owned });
  const knot = await owned(startSecondary(tenant.user, 'knot', port));
  const zone = await tenant.createZone();
  await zone.put('www', 'A', '192.0.2.1');
  await expectAddress(knot, `www.${zone.name}`, '192.0.2.1');
  const edits = Array.from({ length: 200 }, (_, index) => ({
    name: `key${index}`,
    type: 'TXT',
    add: ['k'.repeat(800)],
  }));
  const { findings } = await tenant.user.ok('POST', `${zone.path}/changes?dryRun=true`, { edits });
  expect(findings).toMatchObject([{ rule: 'transfer-too-large' }]);
  await tenant.user.ok('POST', `${zone.path}/changes`, { edits });
  await expect.poll(async () => (await tenant.user.all(`${zone.path}/nameservers`))[1].likelyCause).toContain('64 kB');
});

test('NSD keeps its zones over a restart while the primary is down', async ({ ownServer, owned }) => {
  const { powerDns, port, tenant } = await install({ ownServer, owned });
  const zone = await tenant.createZone();
  await zone.put('www', 'A', '192.0.2.1');
  await expectLive(zone);
  const nsd = await owned(startSecondary(tenant.user, 'nsd-without-catalog', port));
  await expectAddress(nsd, `www.${zone.name}`, '192.0.2.1');
  await powerDns.stop();
  await expect.poll(() => nsd.hasFile(`${zone.name}.zone`)).toBe(true);
  await nsd.stop();
  nsd.start();
  await expectAddress(nsd, `www.${zone.name}`, '192.0.2.1');
});

import { join } from 'node:path';
import { Client, cookieOf, PASSWORD, TestZone } from '../../server/testing/client';
import { dsOf, sign, validator } from '../support/dnssec';
import { test } from '../support/estate';
import { expect, expectLive, over, publicationOf, recover, signInAs, tenantOn, zonePage } from '../support/fixtures';
import { row } from '../support/page';
import { rrset, startPowerDns, ZONES } from '../support/powerdns';
import type { Server } from '../support/server';

async function signInOver(server: Server, email: string) {
  const reply = await new Client(over(server)).send('POST', '/api/auth/sign-in/email', { email, password: PASSWORD });
  return new Client(over(server), { cookie: cookieOf(reply) });
}

test('a record set that PowerDNS refuses is marked in its row, and holds up nothing else', async ({
  page,
  context,
  estate: { server, powerDns, tenant },
}) => {
  const zone = await tenant.createZone();
  await expectLive(zone);
  const stray = rrset(`_acme-challenge.${zone.name}.`, 'CNAME', 'example.net.');
  await powerDns.api.ok('PATCH', `${ZONES}/${zone.name}.`, { rrsets: [stray] });
  await signInAs(context, tenant.user, server.url);
  await page.goto(server.url + zonePage(tenant, zone));

  const rrsets = [rrset(stray.name, 'TXT', '"proof"'), rrset(`www.${zone.name}.`, 'A', '192.0.2.1')];
  expect(await tenant.user.send('PATCH', `${ZONES}/${zone.name}.`, { rrsets })).toMatchObject({
    status: 422,
    body: { error: expect.stringMatching(/^_acme-challenge TXT was saved, but.*Conflicts/) },
  });
  await tenant.user.ok('PATCH', `${ZONES}/${zone.name}.`, { rrsets: [rrset(`later.${zone.name}.`, 'A', '192.0.2.2')] });
  expect([await powerDns.dig(`www.${zone.name}`, 'A'), await powerDns.dig(`later.${zone.name}`, 'A')]).toEqual([
    ['192.0.2.1'],
    ['192.0.2.2'],
  ]);
  expect(await publicationOf(zone)).toMatchObject({ state: 'failed', refused: 1 });
  await expect(row(page, 'proof')).toContainText(/Not served.*Conflicts with pre-existing/);

  const { digest } = await tenant.user.ok('POST', `${zone.path}/drift/check`);
  await tenant.user.ok('POST', `${zone.path}/drift/resolve`, { action: 'overwrite', digest });
  await expectLive(zone);
  await expect(row(page, 'proof')).not.toContainText('Not served');
});

test('an adopted primary keeps its Unix-time serial, and is recovered with its settings and keys', async ({
  estate: { server, powerDns, tenant },
}) => {
  const name = 'primary.example';
  const { id } = await powerDns.api.ok('POST', '/api/v1/servers/localhost/tsigkeys', {
    name: 'theirs',
    algorithm: 'hmac-sha256',
  });
  const settings = {
    kind: 'Master',
    master_tsig_key_ids: [id],
    soa_edit: 'INCEPTION-EPOCH',
    dnssec: true,
    nsec3param: '1 0 0 -',
  };
  const rrsets = [
    rrset(`${name}.`, 'NS', 'ns.example.org.'),
    rrset(`${name}.`, 'SOA', 'ns.example.org. a.example.org. 7 1 1 1 1'),
  ];
  await powerDns.createZone(name, [], { ...settings, soa_edit_api: '', rrsets });
  const allowed = `${ZONES}/${name}./metadata/ALLOW-AXFR-FROM`;
  await powerDns.api.ok('PUT', allowed, { metadata: ['192.0.2.0/24'] });
  await tenant.user.ok('POST', '/api/operator/adoptions', {
    zone: name,
    organization: tenant.org,
    project: 'production',
  });

  const zone = new TestZone(tenant.user, name);
  await zone.put('a.b', 'A', '192.0.2.1');
  await expectLive(zone);
  const [ds] = await dsOf(zone);
  const { serial } = await powerDns.api.ok('GET', `${ZONES}/${name}.`);
  expect(Math.abs(serial - Date.now() / 1000)).toBeLessThan(600);

  await tenant.user.ok('DELETE', zone.path);
  await expect.poll(() => powerDns.dig(name, 'SOA')).toEqual([]);
  await recover(zone, tenant.zonesPath);
  await expectLive(zone);
  const recovered = await powerDns.api.ok('GET', `${ZONES}/${name}.`);
  expect(recovered).toMatchObject(settings);
  expect([recovered.serial > serial, (await powerDns.api.ok('GET', allowed)).metadata]).toEqual([
    true,
    ['192.0.2.0/24'],
  ]);
  const validate = validator(server.folder, name, ds!);
  expect(await validate(powerDns.port, `a.b.${name}`)).toContain('; fully validated');
  expect(await validate(powerDns.port, `b.${name}`)).toContain('negative response, fully validated');
});

test('turning signing off can be undone, and turning it on afresh makes new keys', async ({ estate: { tenant } }) => {
  const zone = await tenant.createZone();
  const ds = await sign(zone);
  for (const previousKeys of [true, false]) {
    await tenant.user.ok('PUT', `${zone.path}/dnssec`, { enabled: false });
    await expectLive(zone);
    expect((await sign(zone, { previousKeys })) === ds).toBe(previousKeys);
  }
});

test('a backup restores the keys on a new PowerDNS, and leaves newer zones on the old one unowned', async ({
  backend,
  ownServer,
  owned,
}) => {
  const [old, empty] = [await owned(startPowerDns(backend)), await owned(startPowerDns(backend))];
  const first = await (await ownServer(old.settings)).start();
  const tenant = await tenantOn(first);
  const zone = await tenant.createZone();
  await zone.put('a.b', 'A', '192.0.2.1');
  const validate = validator(first.folder, zone.name, await sign(zone));
  const file = join(first.folder, 'backup.gz');
  await first.command('backup', file);
  const newer = await tenant.createZone();
  await newer.put('www', 'A', '192.0.2.2');
  await expectLive(newer);
  await first.stop();

  const server = await ownServer(old.settings);
  await server.command('restore', file);
  await old.stop();
  const stranger = await tenantOn(await server.start());
  // While PowerDNS cannot be asked, the name is accepted. The publisher must then neither write nor delete the zone.
  const squatted = await stranger.createZone(newer.name);
  await old.start();
  await expect.poll(() => publicationOf(squatted)).toMatchObject({ error: expect.stringContaining('does not own') });
  await stranger.user.ok('DELETE', squatted.path);
  await expect(stranger.createZone(newer.name)).rejects.toThrow(/409/);

  const operator = await signInOver(server, tenant.user.email);
  expect((await operator.ok('GET', '/api/operator/foreign-zones')).items).toMatchObject([{ id: newer.name }]);
  // The stranger's organization keeps the name of its deleted zone, until the operator frees it.
  await operator.ok('DELETE', `/api/operator/zones/${newer.name}`);
  await operator.ok('POST', '/api/operator/adoptions', {
    zone: newer.name,
    organization: tenant.org,
    project: 'production',
  });
  expect(await newer.as(operator).lines()).toEqual(['www A 192.0.2.2']);

  await server.stop();
  Object.assign(server.settings, empty.settings);
  await server.start();
  await expect.poll(() => validate(empty.port, `a.b.${zone.name}`)).toContain('; fully validated');
  expect(await validate(empty.port, `b.${zone.name}`)).toContain('negative response, fully validated');
});

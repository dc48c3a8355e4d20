import { randomBytes } from 'node:crypto';
import type { TestZone } from '../server/testing/client';
import { sign, validator } from './support/dnssec';
import { expect, expectLive, publicationOf, recover, signInAs, tenantOn, test, zonePage } from './support/fixtures';
import { axeFindings, button, field, panel, row } from './support/page';
import { reservePort } from './support/ports';
import { startPowerDns, ZONES } from './support/powerdns';
import { startSecondary } from './support/secondaries';
import { dig } from './support/tools';

const expectAnswer = (
  server: { dig: (name: string, type: string) => Promise<string[]> },
  name: string,
  ...values: string[]
) => expect.poll(() => server.dig(name, 'A'), { intervals: [100] }).toEqual(values);

const expectServers = (zone: TestZone, current: number, total: number) =>
  expect
    .poll(() => publicationOf(zone), { intervals: [100], timeout: 40_000 })
    .toMatchObject({ state: 'live', servers: { current, total } });

const statesOf = async (zone: TestZone) =>
  (await zone.client.ok('GET', `${zone.path}/nameservers`)).items.map(({ state }: any) => state);

/** Without the key, this PowerDNS refuses transfers from loopback too. */
const PRIMARY = ['primary=yes', 'allow-axfr-ips='];

test('Knot and BIND follow old and new zones, edits and deletions, and catch up after being down', async ({
  page,
  context,
  ownServer,
  owned,
}) => {
  const server = await (await ownServer({ METRICS_TOKEN: 'a token for the metrics' })).start();
  const tenant = await tenantOn(server);
  const old = await tenant.createZone();
  await old.put('www', 'A', '192.0.2.1');
  await expectServers(old, 1, 1);

  const ports = [await reservePort(), await reservePort()] as const;
  await server.stop();
  server.settings.SECONDARIES = ports.map((port) => `127.0.0.1:${port}`).join();
  await server.start();
  const both = [
    await owned(startSecondary(tenant.user, 'knot', ports[0])),
    await owned(startSecondary(tenant.user, 'bind', ports[1])),
  ];
  const zone = await tenant.createZone();
  await zone.put('www', 'A', '192.0.2.2');
  for (const secondary of both) {
    await expectAnswer(secondary, `www.${old.name}`, '192.0.2.1');
    await expectAnswer(secondary, `www.${zone.name}`, '192.0.2.2');
  }

  await signInAs(context, tenant.user, server.url);
  await page.goto(server.url + zonePage(tenant, zone));
  const badge = page.getByRole('status', { name: 'Publication' });
  await expect(badge).toHaveText('Live');
  for (const secondary of both) await secondary.stop();
  await zone.put('www', 'A', '192.0.2.3');
  await expect(badge).toHaveText('Live on 1 of 3');
  await badge.getByRole('button').click();
  await expect(panel(page).getByRole('listitem')).toHaveText([/^Current/, /^No answer/, /^No answer/]);
  expect(await axeFindings(page)).toEqual([]);
  const metrics = await tenant.user.ok('GET', '/_metrics', undefined, {
    authorization: 'Bearer a token for the metrics',
  });
  expect(metrics).toContain(`portal_nameserver_up{address="127.0.0.1:${ports[0]}",role="secondary"} 0`);

  for (const secondary of both) secondary.start();
  await expect(panel(page).getByRole('listitem')).toHaveText([/^Current/, /^Current/, /^Current/]);
  await button(panel(page), 'Close').click();
  await expect(badge).toHaveText('Live');
  await button(row(page, '192.0.2.3'), 'www').click();
  await button(page, 'Ask the nameservers').click();
  await expect(page.getByRole('list', { name: 'Answers' }).getByRole('listitem')).toHaveText(
    Array(3).fill(/^Current.*192\.0\.2\.3$/),
  );
  await expect(page.getByText('Resolvers may give an earlier answer until')).toBeVisible();

  // PowerDNS by itself does not announce that the last member has left.
  for (const each of [old, zone]) await tenant.user.ok('DELETE', each.path);
  for (const secondary of both) for (const { name } of [old, zone]) await expectAnswer(secondary, `www.${name}`);
});

test('a secondary with a wrong key gets nothing, and the operator sees that and a missing setting', async ({
  page,
  context,
  ownServer,
  owned,
}) => {
  const powerDns = await owned(startPowerDns('lmdb', { configuration: ['allow-axfr-ips='] }));
  const port = await reservePort();
  const secret = randomBytes(32).toString('base64');
  const server = await ownServer({
    ...powerDns.settings,
    SECONDARIES: `127.0.0.1:${port}`,
    TSIG_KEY: `hmac-sha256:xfr:${secret}`,
  });
  const tenant = await tenantOn(await server.start());
  const zone = await tenant.createZone();
  await owned(
    startSecondary(tenant.user, 'knot', port, (text) => text.replace(secret, randomBytes(32).toString('base64'))),
  );

  await signInAs(context, tenant.user, server.url);
  await page.goto(`${server.url}/operator`);
  await expect(page.getByText('Set primary=yes in pdns.conf')).toBeVisible();
  await expect(page.getByRole('listitem').filter({ hasText: `127.0.0.1:${port}` })).toContainText(
    new RegExp(`^Behind.*its key.*${zone.name}`),
  );
  expect(await statesOf(zone)).toEqual(['current', 'behind']);

  await button(page, 'Set up a secondary').click();
  await field(page, 'Software').selectOption('BIND');
  await field(page, 'Primary’s address').fill('192.0.2.1');
  await button(page, 'Show the configuration').click();
  await expect(panel(page)).toContainText(new RegExp(`${secret.replaceAll('+', '\\+')}.*192\\.0\\.2\\.1 port 53`, 's'));
  expect((await tenant.user.all('/api/operator/log'))[0].action).toBe('account.sawTransferKey');
  expect(await axeFindings(page)).toEqual([]);
});

test('with PowerDNS on PostgreSQL, a signed parent and subzone validate on both secondaries', async ({
  postgres,
  ownServer,
  owned,
}) => {
  const powerDns = await owned(startPowerDns('lmdb', { configuration: PRIMARY, postgresUrl: postgres.url }));
  const ports = [await reservePort(), await reservePort()] as const;
  const server = await ownServer({
    ...powerDns.settings,
    SECONDARIES: ports.map((port) => `127.0.0.1:${port}`).join(),
  });
  const tenant = await tenantOn(await server.start());
  const both = [
    await owned(startSecondary(tenant.user, 'knot', ports[0])),
    await owned(startSecondary(tenant.user, 'bind', ports[1])),
  ];
  const parent = await tenant.createZone();
  await parent.put('a.api.dev', 'A', '192.0.2.7');
  const validate = validator(server.folder, parent.name, await sign(parent));
  await expectServers(parent, 3, 3);

  const name = `a.api.dev.${parent.name}`;
  const child = await tenant.createZone(`dev.${parent.name}`);
  do {
    expect(await powerDns.dig(name, 'A')).toEqual(['192.0.2.7']);
    // A secondary fails between learning of a zone and its first transfer. Resolvers then ask another server.
    for (const port of ports) expect(await dig(port, name, 'A')).toMatch(/SERVFAIL|192\.0\.2\.7/);
  } while ((await publicationOf(parent)).servers?.current !== 3);
  expect(await validate(ports[0], name)).toContain('unsigned answer');

  await sign(child);
  for (const zone of [child, parent]) await expectServers(zone, 3, 3);
  for (const { port } of [powerDns, ...both]) {
    expect(await validate(port, name)).toContain('; fully validated');
    expect(await validate(port, `api.${child.name}`)).toContain('negative response, fully validated');
  }
  // The served serial rises each week, so that the secondaries fetch fresh signatures.
  const { serial, edited_serial } = await powerDns.api.ok('GET', `${ZONES}/${child.name}.`);
  expect(edited_serial - serial).toBe(Math.floor(Date.now() / (7 * 86_400_000)));
  expect((await both[0]!.dig(child.name, 'SOA'))[0]).toContain(` ${edited_serial} `);

  const ds = (await parent.find('dev', 'DS'))!;
  await parent.edit({ ...ds, ttl: 3, baseVersion: ds.version });
  await tenant.user.ok('PUT', `${child.path}/dnssec`, { enabled: false });
  await expectServers(parent, 3, 3);
  expect([await both[1]!.dig(child.name, 'DS'), await both[1]!.dig(child.name, 'DNSKEY')]).toEqual([
    [],
    [expect.any(String)],
  ]);
});

test('Knot and BIND serve a recovered zone with its keys, and follow its next edit', async ({ ownServer, owned }) => {
  const ports = [await reservePort(), await reservePort()] as const;
  const server = await ownServer({ SECONDARIES: ports.map((port) => `127.0.0.1:${port}`).join() });
  const tenant = await tenantOn(await server.start());
  const both = [
    await owned(startSecondary(tenant.user, 'knot', ports[0])),
    await owned(startSecondary(tenant.user, 'bind', ports[1])),
  ];
  const zone = await tenant.createZone();
  const name = `www.${zone.name}`;
  await zone.put('www', 'A', '192.0.2.1');
  const validate = validator(server.folder, zone.name, await sign(zone));
  await expectServers(zone, 3, 3);

  await tenant.user.ok('DELETE', zone.path);
  for (const secondary of both) await expectAnswer(secondary, name);
  await recover(zone, tenant.zonesPath);
  await expectServers(zone, 3, 3);
  for (const secondary of both) {
    expect(await secondary.dig(name, 'A')).toEqual(['192.0.2.1']);
    expect(await validate(secondary.port, name)).toContain('; fully validated');
  }

  // This time the secondaries may still have the zone, so its serial must not go back.
  await tenant.user.ok('DELETE', zone.path);
  await recover(zone, tenant.zonesPath);
  await zone.put('www', 'A', '192.0.2.2');
  for (const secondary of both) await expectAnswer(secondary, name, '192.0.2.2');
  await expectServers(zone, 3, 3);
});

for (const software of ['nsd-without-catalog', 'powerdns'] as const) {
  test(`the configuration for ${software} follows edits, and a zone that is created again`, async ({
    ownServer,
    owned,
  }) => {
    const configuration = software === 'powerdns' ? ['primary=yes', 'allow-axfr-ips=127.0.0.1'] : PRIMARY;
    const powerDns = await owned(startPowerDns('gsqlite3', { configuration }));
    const port = await reservePort();
    const tenant = await tenantOn(
      await (await ownServer({ ...powerDns.settings, SECONDARIES: `127.0.0.1:${port}` })).start(),
    );
    const zone = await tenant.createZone();
    await expectLive(zone);
    const secondary = await owned(startSecondary(tenant.user, software, port));
    for (const address of ['192.0.2.1', '192.0.2.2']) {
      await zone.put('www', 'A', address);
      await expectAnswer(secondary, `www.${zone.name}`, address);
    }

    await tenant.user.ok('DELETE', zone.path);
    await (await tenant.createZone(zone.name)).put('www', 'A', '192.0.2.3');
    await expectAnswer(secondary, `www.${zone.name}`, '192.0.2.3');
    await expectServers(zone, 2, 2);
  });
}

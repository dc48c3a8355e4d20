import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { PER_MINUTE } from '../server/middleware/rate-limit';
import { addMember, Client, openEvents, type TestZone } from '../server/testing/client';
import { test as base, expect, expectLive, NO_POWERDNS, over, signInAs, tenantOn, zonePage } from './support/fixtures';
import { startSite } from './support/local-site';
import { row } from './support/page';
import { startPowerDns } from './support/powerdns';
import type { Server } from './support/server';

interface Instances {
  servers: [Server, Server];
  /** One zone, accessed through each instance with the same session. */
  zones: [TestZone, TestZone];
  dig: (name: string) => Promise<string[]>;
  /** The highest number of concurrent writes that PowerDNS has received. */
  maxConcurrentWrites: () => number;
}

/** Two API instances that start at the same time on an empty PostgreSQL, with one PowerDNS behind a slow relay. */
const test = base.extend<{ instances: Instances }>({
  async instances({ postgres, ownServer }, provide) {
    const powerDns = await startPowerDns('lmdb');
    const writes = { now: 0, most: 0 };
    const relay = await startSite((request, response) => {
      const isWrite = request.method !== 'GET';
      if (isWrite) writes.most = Math.max(writes.most, ++writes.now);
      void Promise.all([buffer(request), sleep(isWrite ? 50 : 0)])
        .then(([body]) => powerDns.api.send(request.method!, request.url!, isWrite ? body : undefined))
        .then(({ status, body }) =>
          response.writeHead(status, { 'content-type': 'application/json' }).end(body && JSON.stringify(body)),
        )
        .catch(() => response.destroy())
        .finally(() => isWrite && writes.now--);
    });
    const settings = {
      ...powerDns.settings,
      PDNS_API_URL: relay.url,
      DATABASE_URL: postgres.url,
      AUTH_SECRET: 'one secret for both instances of the API',
      RATE_LIMIT: 'on',
    };
    try {
      const start = async () => (await ownServer(settings)).start(['serve', '--api-only']);
      const servers = await Promise.all([start(), start()]);
      const zone = await (await tenantOn(servers[0])).createZone();
      await provide({
        servers,
        zones: [zone, zone.as(new Client(over(servers[1]), zone.client.headers))],
        dig: (name) => powerDns.dig(`${name}.${zone.name}`, 'TXT'),
        maxConcurrentWrites: () => writes.most,
      });
    } finally {
      relay.close();
      await powerDns.dispose();
    }
  },
});

test('instances share sessions, events and rate limits, and survive a database restart', async ({
  instances,
  postgres,
}) => {
  const { servers, zones, dig } = instances;
  const readiness = () => Promise.all(servers.map(async ({ url }) => (await fetch(`${url}/_readyz`)).status));
  const before = await openEvents(zones[1].client);
  await zones[0].put('a', 'TXT', 'x');
  await expect.poll(() => before.events).toContainEqual(expect.objectContaining({ type: 'zone.changed' }));

  await postgres.stop();
  expect(await readiness()).toEqual([503, 503]);
  expect((await zones[0].edit({ name: 'b', type: 'TXT', values: ['x'] })).status).toBe(503);
  await postgres.start();
  expect(await readiness()).toEqual([200, 200]);
  await expect.poll(() => before.hasEnded).toBe(true);
  // Once the instance listens to the database again, it ends any stream opened before that, and the client reconnects.
  let after = before;
  await expect(async () => {
    after = await openEvents(zones[1].client);
    await zones[0].put('a', 'TXT', crypto.randomUUID());
    await expect
      .poll(() => after.events, { timeout: 2000 })
      .toContainEqual(expect.objectContaining({ type: 'zone.changed' }));
  }).toPass();
  await Promise.all([zones[0].put('b', 'TXT', 'x'), zones[1].put('c', 'TXT', 'x')]);
  await expect.poll(() => Promise.all([dig('b'), dig('c')])).toEqual([['"x"'], ['"x"']]);

  await zones[0].client.ok('POST', '/api/auth/sign-out', {});
  expect((await zones[1].client.send('GET', '/api/me')).status).toBe(401);
  await expect.poll(() => after.hasEnded).toBe(true);

  const statuses = [];
  for (let count = 0; count <= PER_MINUTE.failedSignIns; count++)
    statuses.push(
      (
        await zones[count % 2]!.client.send('POST', '/api/auth/sign-in/email', {
          email: 'a@example.com',
          password: 'a guess',
        })
      ).status,
    );
  expect(statuses.slice(-2)).toEqual([401, 429]);
});

test('a zone is published by one instance at a time, and killing one loses no acknowledged write', async ({
  instances,
}) => {
  const { servers, zones, dig, maxConcurrentWrites } = instances;
  const acknowledged: string[] = [];
  const writers = [...zones, ...zones].map(async (zone, writer) => {
    for (let count = 0; count < 60; count++) {
      const name = `w${writer}-${count}`;
      const reply = await zone.edit({ name, type: 'TXT', values: [name] }).catch(() => undefined);
      if (reply?.status !== 200) return;
      acknowledged.push(name);
    }
  });
  await expect.poll(() => acknowledged.length, { intervals: [10], timeout: 60_000 }).toBeGreaterThan(100);
  expect(maxConcurrentWrites()).toBe(1);
  await servers[0].stop('SIGKILL');
  await Promise.all(writers);

  expect(acknowledged).toEqual(expect.arrayContaining(['w1-59', 'w3-59']));
  expect(await zones[1].lines()).toEqual(expect.arrayContaining(acknowledged.map((name) => `${name} TXT "${name}"`)));
  await expectLive(zones[1]);
  expect(await zones[1].client.ok('POST', `${zones[1].path}/drift/check`, {})).toMatchObject({ diff: [] });
  expect(await dig('w1-59')).toEqual(['"w1-59"']);
});

test('a page on one instance follows edits and a loss of access on the other', async ({
  page,
  context,
  postgres,
  ownServer,
}) => {
  const settings = {
    ...NO_POWERDNS,
    DATABASE_URL: postgres.url,
    AUTH_SECRET: 'one secret for both instances of the API',
  };
  const [writing, reading] = [await (await ownServer(settings)).start(), await (await ownServer(settings)).start()];
  const tenant = await tenantOn(writing);
  const [zone, viewer] = [await tenant.createZone(), await addMember(tenant, 'viewer')];
  await signInAs(context, viewer, reading.url);
  const listening = page.waitForResponse(/\/api\/events/);
  await page.goto(reading.url + zonePage(tenant, zone));
  await listening;

  for (const address of ['192.0.2.1', '192.0.2.2']) {
    await zone.put('www', 'A', address);
    await expect(row(page, 'www')).toContainText(address);
  }
  await tenant.user.ok('DELETE', `${tenant.orgPath}/members/${viewer.id}`);
  await expect(page.getByText('does not exist, or you have no access to it')).toBeVisible();
  await expect(row(page, 'www')).toBeHidden();
});

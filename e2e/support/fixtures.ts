import { type BrowserContext, expect, test as base } from '@playwright/test';
import { createTenant, type Fetch, signUp, type Tenant, type TestZone, type User } from '../../server/testing/client';
import { startPostgres } from './postgres';
import { Server, type Settings } from './server';

/** A `fetch` that sends its requests to this server. */
export const over =
  (server: Server): Fetch =>
  (path, init) =>
    fetch(server.url + path, init);

/** With these settings the server finds no PowerDNS to run, so it starts faster. */
export const NO_POWERDNS = { PATH: '/nonexistent' };

export const tenantOn = async (server: Server, org?: string) => createTenant(await signUp(over(server)), org);

export const zonePage = ({ org }: Tenant, zone: TestZone, tab = 'records') =>
  `/orgs/${org}/projects/production/zones/${encodeURIComponent(zone.name)}/${tab}`;

export async function signInAs(context: BrowserContext, user: User, url: string) {
  const [name = '', value = ''] = user.headers.cookie!.split(/[=;]/);
  await context.addCookies([{ name, value, url }]);
}

export const publicationOf = async (zone: TestZone) => (await zone.client.ok('GET', zone.path)).publication;

export const expectLive = (zone: TestZone, timeout = 40_000) =>
  expect.poll(() => publicationOf(zone), { timeout, intervals: [25, 100, 250] }).toMatchObject({ state: 'live' });

interface TestFixtures {
  /** A new organization on the shared server. The browser is signed in as its owner. */
  tenant: Tenant;
  /** Creates a server for this test only. The test must start it. */
  ownServer: (settings?: Settings) => Promise<Server>;
  /** Takes something that was just started, and disposes of it after the test. */
  owned: <T extends { dispose: () => unknown }>(starting: Promise<T>) => Promise<T>;
  postgres: Awaited<ReturnType<typeof startPostgres>>;
}

export const test = base.extend<TestFixtures, { server: Server }>({
  server: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
    async ({}, provide) => {
      const server = await Server.create();
      try {
        await signUp(over(await server.start()));
        await provide(server);
      } finally {
        server.dispose();
      }
    },
    { scope: 'worker' },
  ],

  async tenant({ server, context }, provide) {
    const tenant = await tenantOn(server);
    await signInAs(context, tenant.user, server.url);
    await provide(tenant);
  },

  // oxlint-disable-next-line no-empty-pattern -- as above
  async ownServer({}, provide) {
    const servers: Server[] = [];
    await provide(async (settings) => servers[servers.push(await Server.create(settings)) - 1]!);
    for (const server of servers) server.dispose();
  },

  // oxlint-disable-next-line no-empty-pattern -- as above
  async owned({}, provide) {
    const started: { dispose: () => unknown }[] = [];
    await provide(async (starting) => {
      started.unshift(await starting);
      return starting;
    });
    for (const each of started) await each.dispose();
  },

  // oxlint-disable-next-line no-empty-pattern -- as above
  async postgres({}, provide) {
    const postgres = await startPostgres();
    await provide(postgres);
    await postgres.dispose();
  },

  /** Any uncaught error or violation of the Content-Security-Policy fails the test. */
  async page({ page }, provide) {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.text().includes('Content Security Policy') && errors.push(message.text()));
    await provide(page);
    expect(errors).toEqual([]);
  },
});

export { expect };

/** Recovers the first of a project's deleted zones. */
export async function recover({ client }: TestZone, zonesPath: string): Promise<void> {
  const deleted = zonesPath.replace(/zones$/, 'deleted-zones');
  await client.ok('POST', `${deleted}/${(await client.ok('GET', deleted)).items[0].id}/restore`, {});
}

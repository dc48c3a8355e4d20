import type { Hono } from 'hono';
import { afterAll, type Mock, vi } from 'vitest';
import type { AppEnv } from '../context';
import type { Database } from '../db/database';
import type { PowerDnsAddress } from '../domains/serving/powerdns/connection';
import { readSettings } from '../modules/settings';
import { createApp } from '../runtime/app';
import { freePort } from '../runtime/ports';
import { type RunningServices, startServices } from '../runtime/services';
import { Client, createTenant, type Fetch, signUp, type Tenant, type User } from './client';
import { captureLogs, type LogLine } from './logs';
import { createTestDatabase } from './test-database';

export interface TestApi {
  app: Hono<AppEnv>;
  services: RunningServices;
  fetch: Fetch;
  anonymous: Client;
  /** Every line that has been logged. */
  logs: LogLine[];
  /** The mock that receives the errors reported to monitoring. */
  report: Mock;
  signUp: (more?: object) => Promise<User>;
  /** A new user with an organization and a project of their own. */
  tenant: () => Promise<Tenant>;
}

interface Options {
  env?: Record<string, string>;
  powerDns?: PowerDnsAddress;
}

/** The real app on `database`, taking requests in process. Its background work ends when the database closes. */
export async function apiOn(database: Database, { env, powerDns }: Options = {}): Promise<TestApi> {
  const settings = readSettings({
    SIGN_UP: 'open',
    RATE_LIMIT: 'off',
    DNS_RESOLVER: `127.0.0.1:${await freePort()}`,
    DNS_PORT: String(await freePort()),
    ...env,
  });
  const { log, logs } = captureLogs();
  const monitoring = { report: vi.fn(), flush: () => Promise.resolve() };
  const secret = 'a secret that is only for tests, and long enough';
  const services = await startServices({ settings, secret, database, log, monitoring }, powerDns);
  // The next test file reuses an embedded database, and a runner that was left behind would take its jobs.
  const close = database.close.bind(database);
  database.close = () => services.stop().then(close);

  const app = createApp(services);
  const fetch: Fetch = (path, init) => app.request(settings.API_URL + path, init);
  return {
    app,
    services,
    fetch,
    logs,
    report: monitoring.report,
    anonymous: new Client(fetch),
    signUp: (more) => signUp(fetch, more),
    tenant: async () => createTenant(await signUp(fetch)),
  };
}

/** Starts one API for a whole test file and signs up its operator. Each test creates its own tenant. */
export async function startTestApi(options?: Options): Promise<TestApi & { operator: User }> {
  const database = await createTestDatabase();
  const api = await apiOn(database, options);
  afterAll(() => database.close());
  return { ...api, operator: await api.signUp() };
}

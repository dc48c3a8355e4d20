import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import type { Services } from '../context';
import type { EventHub } from '../domains/core/events/hub';
import { describeInstance, setupCode } from '../domains/tenancy/identity/sign-up';
import { createLogger, logDestination } from '../modules/logger';
import { startMonitoring } from '../modules/monitoring';
import type { Settings } from '../modules/settings';
import { createApp } from './app';
import { listenForCommands } from './command-socket';
import { authSecret, lockDataFolder } from './data-folder';
import { openDatabase } from './open-database';
import { portalFiles } from './portal-files';
import { listen, probePort } from './ports';
import { findPowerDns, startPrivatePowerDns } from './private-powerdns';
import { startServices } from './services';

const DRAIN_MS = 10_000;
/**
 * Longer than proxies and clients keep an idle connection, so they close it first and never send a request on a
 * connection that the server is closing. Node's default of five seconds would also reset a request that is waiting for
 * a large import to finish.
 */
const KEEP_ALIVE_MS = 75_000;
/** Stops accepting requests, and gives the requests in progress some time to finish. */
async function drain(server: Server, events: EventHub): Promise<void> {
  const closed = once(server.close(), 'close');
  const sweep = setInterval(() => {
    events.endAll();
    server.closeIdleConnections();
  }, 50);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}

async function logStartup(services: Services, portalIsServed: boolean, hasPrivateDns: boolean): Promise<void> {
  const { settings, nameserver, secret } = services;
  // Whoever started the server needs these lines at any log level.
  const log = services.log.child({}, { level: 'info' });
  if (hasPrivateDns)
    services.log.info(`PowerDNS is listening on port ${settings.DNS_PORT} of ${settings.DNS_ADDRESS.join(', ')}`);
  if (!nameserver.isConnected)
    services.log.warn('No PowerDNS was found. Zones are saved, and will be published once PowerDNS is connected');
  if ((await describeInstance(services)).setupCodeRequired)
    log.info(`The setup code for the first account is ${setupCode(secret)}`);
  log.info(
    portalIsServed
      ? `Cloud Portal is ready at ${settings.APP_URL}`
      : `The Cloud Portal API is ready at ${settings.API_URL}`,
  );
}

/** Starts every component in order, and passes a function that stops it to `onStop`. Run those in reverse order. */
export async function serve(
  settings: Settings,
  webRoot: string | undefined,
  onStop: (stop: () => unknown) => void,
): Promise<void> {
  const { DATA_DIR, DATABASE_URL, HOST, PORT, PDNS_API_URL, PDNS_API_KEY, SENTRY_DSN, DEPLOYMENT_ENV } = settings;
  const log = createLogger(settings.LOG_LEVEL, await logDestination());
  const portal = webRoot
    ? portalFiles(webRoot, SENTRY_DSN, { sentryDsn: SENTRY_DSN, environment: DEPLOYMENT_ENV })
    : undefined;
  const program = PDNS_API_URL ? undefined : findPowerDns();

  if (!DATABASE_URL || program) onStop(lockDataFolder(DATA_DIR));
  // Report a port that is in use right away, because opening the database can take several seconds.
  await probePort(HOST, PORT, 'PORT');
  const secret = authSecret(settings);
  const monitoring = await startMonitoring(settings);
  onStop(() => monitoring.flush());

  const privateDns = program
    ? await startPrivatePowerDns(program, join(DATA_DIR, 'powerdns'), settings, log)
    : undefined;
  onStop(() => privateDns?.stop());
  const database = await openDatabase(settings, log);
  onStop(() => database.close());
  if (!DATABASE_URL) onStop(await listenForCommands(database.db, settings, log));

  const powerDns = PDNS_API_URL && PDNS_API_KEY ? { url: PDNS_API_URL, key: PDNS_API_KEY } : privateDns;
  const services = await startServices({ settings, secret, database, log, monitoring }, powerDns);
  onStop(() => services.stop());

  const handle = getRequestListener(createApp(services, portal).fetch);
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS },
    (request, response) => void handle(request, response),
  );
  await listen(server, HOST, PORT, 'PORT');
  onStop(() => drain(server, services.events));
  await logStartup(services, portal !== undefined, privateDns !== undefined);
}

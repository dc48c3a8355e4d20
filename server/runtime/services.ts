import type { Foundations, Services } from '../context';
import { type EventHub, startEventHub } from '../domains/core/events/hub';
import { removeZones } from '../domains/dns/zones/removal';
import { startScheduler } from '../domains/workflows/change-requests/scheduler';
import type { PowerDnsAddress } from '../domains/serving/powerdns/connection';
import type { Target } from '../domains/serving/powerdns/target';
import { createIdentify } from '../domains/tenancy/identity/identify';
import { bindLinksToIssuer } from '../domains/tenancy/identity/links';
import { lazyAuth, type LoadAuth } from '../domains/tenancy/identity/load-auth';
import { createProviderGate, type PassToProvider } from '../domains/tenancy/identity/provider-gate';
import { createMailer } from '../modules/mail';
import { startMetrics } from '../modules/metrics';
import { startServing, UNCONNECTED } from './serving';

/** `Services`, plus the parts that are used only by the runtime and by their own domain's routes. */
export interface RunningServices extends Services {
  loadAuth: LoadAuth;
  passToProvider: PassToProvider;
  events: EventHub;
  /** Undefined if no PowerDNS is connected. */
  target?: Target;
  /** Stops the background work. */
  stop(): Promise<void>;
}

/** Starts the domains' services and connects the floors. The program and the tests both use this. */
export async function startServices(
  foundations: Foundations,
  powerDns: PowerDnsAddress | undefined,
): Promise<RunningServices> {
  const { settings, secret, database, log } = foundations;
  const { db } = database;
  const sendMail = await createMailer(settings);
  const metrics = settings.METRICS_TOKEN ? await startMetrics() : undefined;
  await bindLinksToIssuer(db, settings);
  const forAuth = { db, settings, secret, log, sendMail };
  const loadAuth = lazyAuth(forAuth);
  const events = await startEventHub(database);
  const serving = powerDns && (await startServing(foundations, powerDns, metrics));
  const services = {
    ...foundations,
    sendMail,
    metrics,
    loadAuth,
    passToProvider: createProviderGate(forAuth),
    events,
    target: serving?.target,
    identify: createIdentify(foundations, loadAuth),
    removeZones,
    nameserver: serving?.port ?? UNCONNECTED,
  };
  const scheduler = startScheduler(services);
  return { ...services, stop: () => scheduler.stop().then(() => serving?.stop()) };
}

import { compact } from 'es-toolkit';
import type { Foundations, Services } from '../context';
import type { Db } from '../db/database';
import { bindLinksToIssuer } from '../domains/core/access/account-links';
import { type EventHub, startEventHub } from '../domains/core/events/hub';
import { mailWorker } from '../domains/core/jobs/mail';
import { createJobRunner } from '../domains/core/jobs/runner';
import type { PeriodicWorker } from '../domains/core/jobs/workers';
import { purgeOldCounts } from '../domains/core/rate-limits/store';
import { healthWorkers } from '../domains/dns/health/upkeep';
import { purgeDeletedZones } from '../domains/dns/zones/recovery';
import { removeZones } from '../domains/dns/zones/removal';
import type { PowerDnsAddress } from '../domains/serving/powerdns/connection';
import type { Target } from '../domains/serving/powerdns/target';
import { createIdentify } from '../domains/tenancy/identity/identify';
import { lazyAuth, type LoadAuth } from '../domains/tenancy/identity/load-auth';
import { createProviderGate, type PassToProvider } from '../domains/tenancy/identity/provider-gate';
import { requestWorkers } from '../domains/workflows/change-requests/workers';
import { createMailer } from '../modules/mail';
import { startMetrics } from '../modules/metrics';
import { connectServing, UNCONNECTED } from './serving';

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

const purger = (db: Db): PeriodicWorker => ({
  kind: 'purge',
  pauseMs: () => 10 * 60_000,
  run: () => purgeDeletedZones(db).then(() => purgeOldCounts(db)),
});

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
  const jobs = createJobRunner({ ...foundations, metrics });
  const serving = powerDns && (await connectServing({ ...foundations, jobs, metrics }, powerDns));
  const services = {
    ...foundations,
    sendMail,
    metrics,
    jobs,
    loadAuth,
    passToProvider: createProviderGate(forAuth),
    events,
    target: serving?.target,
    identify: createIdentify(foundations, loadAuth),
    removeZones,
    nameserver: serving?.port ?? UNCONNECTED,
  };
  jobs.start(
    compact([
      ...(serving?.workers ?? []),
      ...requestWorkers(services),
      ...healthWorkers(db),
      sendMail && mailWorker(db, sendMail),
      purger(db),
    ]),
  );
  return {
    ...services,
    async stop() {
      const stopped = jobs.stop();
      serving?.target.client.close();
      await stopped;
    },
  };
}

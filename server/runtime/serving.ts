import { sql } from 'drizzle-orm';
import { compact } from 'es-toolkit';
import type { Foundations, NameserverPort, Services } from '../context';
import { addMissingJobs } from '../domains/core/jobs/queue';
import type { JobWorker } from '../domains/core/jobs/workers';
import { aliasWorker } from '../domains/serving/aliases/refresh';
import { compareZone } from '../domains/serving/drift/compare';
import { comparisonWorker, republishingWorker } from '../domains/serving/drift/watch';
import { watchNameservers } from '../domains/serving/nameservers/watch';
import type { PowerDnsAddress } from '../domains/serving/powerdns/connection';
import { assertNameAvailable } from '../domains/serving/powerdns/ownership';
import { createTarget, type Target } from '../domains/serving/powerdns/target';
import { sendsWholeZone } from '../domains/serving/publishing/jobs';
import { publisher } from '../domains/serving/publishing/publisher';
import { keepCatalog } from '../domains/serving/secondaries/catalog';
import { setUpWorker } from '../domains/serving/secondaries/upkeep';
import { unsigningWorker } from '../domains/serving/signing/unsigning';
import { ConflictError } from '../modules/errors';

export interface Serving {
  target: Target;
  port: NameserverPort;
  workers: JobWorker[];
}

export const UNCONNECTED: NameserverPort = {
  isConnected: false,
  compareZone: () => Promise.reject(new ConflictError('No PowerDNS is connected.')),
  assertNameAvailable: () => Promise.resolve(),
  countServers: () => ({ current: 0, total: 0 }),
};

/** Connects to PowerDNS. The workers keep it and the secondaries in step with the database. */
export async function connectServing(
  foundations: Foundations & Pick<Services, 'jobs' | 'metrics'>,
  address: PowerDnsAddress,
): Promise<Serving> {
  const { database } = foundations;
  const target = await createTarget(foundations, address);
  const catalog = target.servers.secondaries.length > 0 ? keepCatalog(target, foundations) : undefined;
  if (catalog) target.onMembersChanged = catalog.membersChanged;
  const watch = watchNameservers(target, foundations);
  await addMissingJobs(database.db, 'republish-outdated', sql`select ''`);

  return {
    target,
    port: {
      isConnected: true,
      assertNameAvailable: (name) => assertNameAvailable(target, name),
      countServers: (zone) => target.servers.count(zone),
      compareZone: (name) => compareZone(database, target, name),
    },
    workers: compact([
      publisher(target, {
        ...foundations,
        onPublished(zone, published) {
          watch.follow(zone);
          if (published.some(sendsWholeZone)) target.onMembersChanged();
        },
      }),
      ...watch.workers,
      catalog,
      republishingWorker(target),
      comparisonWorker(target, foundations),
      aliasWorker(target),
      unsigningWorker(target),
      setUpWorker(target, foundations),
    ]),
  };
}

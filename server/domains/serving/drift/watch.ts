import { and, inArray, lte, type SQLWrapper } from 'drizzle-orm';
import type { Foundations } from '../../../context';
import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { zoneNamed, zones } from '../../../db/tables/zones';
import { ConflictError, NotFoundError } from '../../../modules/errors';
import { addJobs } from '../../core/jobs/queue';
import type { QueueWorker } from '../../core/jobs/workers';
import { IS_PUBLISHED, publishJob } from '../../dns/outbox/queue';
import { isAhead } from '../../dns/records/serial';
import { nameOf } from '../powerdns/ownership';
import type { Target } from '../powerdns/target';
import { compareZone } from './compare';

const PAUSE_MS = 2000;
const ZONES_PER_ROUND = 20;

/**
 * Republishes zones that are missing from PowerDNS or have an older serial there, for example after a move to another
 * server.
 */
async function queueOutdatedZones({ db, client, account }: Target): Promise<void> {
  const local = await db.select({ name: zones.name, serial: zones.serial }).from(zones).where(IS_PUBLISHED);
  const serials = new Map(
    (await client.listZones()).filter((zone) => zone.account === account).map((zone) => [nameOf(zone), zone.serial]),
  );
  const outdated = local.filter(({ name, serial }) => !serials.has(name) || isAhead(serial, serials.get(name) ?? 0));
  await addJobs(
    db,
    outdated.map(({ name }) => publishJob({ db }, name, { reason: 'whole' })),
  );
}

export const republishingWorker = (target: Target): QueueWorker => ({
  kind: 'republish-outdated',
  longestBackoffMs: 10_000,
  run: () => queueOutdatedZones(target),
});

/** Compares each zone with PowerDNS once per interval. */
export function comparisonWorker(target: Target, { database, settings, log }: Foundations): QueueWorker {
  const { db } = database;
  const { comparisonTriedAt } = zonePublishing;
  const keys = (): SQLWrapper =>
    db
      .select({ name: zones.name })
      .from(zones)
      .innerJoin(zonePublishing, publishingOf(zones.id))
      .where(and(IS_PUBLISHED, lte(comparisonTriedAt, new Date(Date.now() - settings.DRIFT_INTERVAL * 1000))))
      .orderBy(comparisonTriedAt)
      .limit(ZONES_PER_ROUND);

  return {
    kind: 'compare-zone',
    // The zone is due again after the next interval anyway.
    mostAttempts: 8,
    finds: settings.DRIFT_INTERVAL > 0 ? { everyMs: PAUSE_MS, keys } : undefined,
    async run(name) {
      const isIt = inArray(zonePublishing.zoneId, db.select({ id: zones.id }).from(zones).where(zoneNamed(name)));
      await db.update(zonePublishing).set({ comparisonTriedAt: new Date() }).where(isIt);
      try {
        await compareZone(database, target, name, { isRoutine: true });
      } catch (error) {
        if (!(error instanceof NotFoundError || error instanceof ConflictError)) throw error;
        log.warn({ zone: name, reason: error.message }, 'A zone was not compared with PowerDNS');
      }
    },
  };
}

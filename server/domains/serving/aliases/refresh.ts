import { and, eq, lte, type SQL } from 'drizzle-orm';
import { chunk, isEqual } from 'es-toolkit';
import { aliasAnswers } from '../../../db/tables/aliases';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import { announceInZone } from '../../core/events/announce';
import { addJobs } from '../../core/jobs/queue';
import type { QueueWorker } from '../../core/jobs/workers';
import { examinationJob } from '../../dns/health/jobs';
import { republishZone } from '../../dns/plans/commit';
import { lockZone } from '../../dns/records/lock';
import type { Target } from '../powerdns/target';
import { answerColumns, lookUp, LOOKUPS_AT_ONCE, refreshTime } from './lookup';

const RETRY_SECONDS = 30;

async function refresh(target: Target, zone: ZoneRow, answer: typeof aliasAnswers.$inferSelect): Promise<void> {
  const found = await lookUp(target, zone, answer.target, answer.addresses);
  const outcome = 'error' in found ? { ...found, refreshAt: refreshTime(RETRY_SECONDS) } : answerColumns(found);
  const hasNewAddresses = 'addresses' in found && !isEqual(found.addresses, answer.addresses);
  await target.db.transaction(async (db) => {
    const isUnedited = and(
      eq(aliasAnswers.zoneId, zone.id),
      eq(aliasAnswers.name, answer.name),
      eq(aliasAnswers.target, answer.target),
    );
    if (hasNewAddresses) await republishZone({ db }, await lockZone(db, zone), 'aliases');
    await db.update(aliasAnswers).set(outcome).where(isUnedited);
    if (outcome.error !== answer.error) await addJobs(db, [examinationJob(zone)]);
    if (hasNewAddresses || outcome.error !== answer.error)
      await announceInZone(db, eq(zones.id, zone.id), { type: 'zone.aliases' });
  });
}

const isDue = (): SQL | undefined => and(lte(aliasAnswers.refreshAt, new Date()), NOT_DELETED);

/** Looks each ALIAS's target up again when its TTL runs out. New addresses raise the serial, but are not a change. */
export function aliasWorker(target: Target): QueueWorker {
  const { db } = target;
  const inZone = eq(zones.id, aliasAnswers.zoneId);
  return {
    kind: 'refresh-aliases',
    atOnce: 5,
    slots: LOOKUPS_AT_ONCE,
    longestBackoffMs: RETRY_SECONDS * 1000,
    finds: {
      everyMs: 1000,
      keys: () => db.selectDistinct({ name: zones.name }).from(aliasAnswers).innerJoin(zones, inZone).where(isDue()),
    },
    async run(name) {
      const due = await db
        .select({ zone: zones, answer: aliasAnswers })
        .from(aliasAnswers)
        .innerJoin(zones, inZone)
        .where(and(isDue(), eq(zones.name, name)));
      for (const batch of chunk(due, LOOKUPS_AT_ONCE))
        await Promise.all(batch.map(({ zone, answer }) => refresh(target, zone, answer)));
    },
  };
}

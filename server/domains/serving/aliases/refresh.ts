import { and, eq, lte, type SQL } from 'drizzle-orm';
import { chunk, clamp, isEqual } from 'es-toolkit';
import { absoluteName } from '../../../contract/dns/names';
import { type Addresses, type AliasAnswer, aliasAnswers, hasAddresses } from '../../../db/tables/aliases';
import { jobs } from '../../../db/tables/jobs';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import { askValues } from '../../../modules/dns-values';
import { announceInZone } from '../../core/events/announce';
import { addJobs, runJobsNow } from '../../core/jobs/queue';
import type { QueueWorker } from '../../core/jobs/workers';
import { examinationJob } from '../../dns/health/jobs';
import { newWorkOf } from '../../dns/outbox/queue';
import { republishZone } from '../../dns/plans/commit';
import { lockZone } from '../../dns/records/lock';
import type { Target } from '../powerdns/target';
import { lookUp } from './lookup';

const RETRY_SECONDS = 10;
const LOOKUPS_AT_ONCE = 20;

/** When to look a target up again. The bounds protect the resolver, and limit how long a stale answer is served. */
const refreshTime = (ttl: number): Date => new Date(Date.now() + clamp(ttl, 2, 3600) * 1000);

/** Whether the primary answers for a name with this kind of address, itself or through a CNAME. True if it does not say. */
async function isServed({ servers }: Target, owner: string, type: keyof Addresses): Promise<boolean> {
  const answers = await Promise.all(
    ([type, 'CNAME'] as const).map((each) => askValues(servers.primary.endpoint, owner, each)),
  );
  return answers.some((answer) => answer?.values.length !== 0);
}

async function outcomeOf(target: Target, zone: ZoneRow, answer: AliasAnswer): Promise<Partial<AliasAnswer>> {
  const found = await lookUp(target, zone, answer.target, answer.addresses);
  const refreshAt = refreshTime(RETRY_SECONDS);
  if ('error' in found) return { ...found, refreshAt };
  const { addresses, ttl, failed } = found;
  if (!failed) return { addresses, answeredAt: new Date(), refreshAt: refreshTime(ttl), error: null };
  // Half of a first answer must not take away the addresses that the name had before it was an ALIAS.
  const wouldLose =
    !hasAddresses(answer) && (await isServed(target, absoluteName(answer.name, zone.name), failed.type));
  return { ...(!wouldLose && { addresses }), error: failed.error, refreshAt };
}

async function refresh(target: Target, zone: ZoneRow, answer: AliasAnswer): Promise<void> {
  const outcome = await outcomeOf(target, zone, answer);
  const hasNewAddresses = outcome.addresses !== undefined && !isEqual(outcome.addresses, answer.addresses);
  const isUnedited = and(
    eq(aliasAnswers.zoneId, zone.id),
    eq(aliasAnswers.name, answer.name),
    eq(aliasAnswers.target, answer.target),
  );
  await target.db.transaction(async (db) => {
    const isFirst = !hasAddresses(answer) && !answer.error;
    // The change that added the ALIAS may still be waiting for this answer, and then publishes it.
    const isAwaited = isFirst && (await db.$count(jobs, newWorkOf(zone.name))) > 0;
    if (hasNewAddresses && !isAwaited) await republishZone({ db }, await lockZone(db, zone), 'aliases');
    await db.update(aliasAnswers).set(outcome).where(isUnedited);
    if (isFirst) await runJobsNow(db, 'publish', zone.name);
    if (outcome.error !== answer.error) await addJobs(db, [examinationJob(zone)]);
    if (hasNewAddresses || outcome.error !== answer.error)
      await announceInZone(db, eq(zones.id, zone.id), { type: 'zone.aliases' });
  });
  target.jobs.wake();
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

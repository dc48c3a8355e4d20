import { and, type Placeholder, type SQL, sql } from 'drizzle-orm';
import { takeWhile } from 'es-toolkit';
import type { Db } from '../../../db/database';
import { type Job, jobs } from '../../../db/tables/jobs';
import { zonePublishing } from '../../../db/tables/publishing';
import { zones } from '../../../db/tables/zones';
import { hasKey } from '../../core/jobs/queue';
import { type PublishDetails, publishDetailsSchema } from '../../dns/outbox/queue';
import { isLagging } from '../nameservers/lag';
import type { Target } from '../powerdns/target';

export type PublishJob = Pick<Job, 'id' | 'requestId' | 'createdAt' | 'runAt'> & PublishDetails;

export const toPublishJob = ({
  id,
  requestId,
  createdAt,
  runAt,
  details,
}: Pick<Job, 'id' | 'requestId' | 'createdAt' | 'runAt' | 'details'>): PublishJob => ({
  id,
  requestId,
  createdAt,
  runAt,
  ...publishDetailsSchema.parse(details),
});

export const jobsOf = async (db: Db, zoneName: string, which?: SQL): Promise<PublishJob[]> =>
  (
    await db
      .select()
      .from(jobs)
      .where(and(hasKey('publish', zoneName), which))
      .orderBy(jobs.id)
  ).map(toPublishJob);

export const sendsWholeZone = ({ reason }: PublishJob): boolean => reason === 'whole' || reason === 'remove';

export const changesSigning = ({ reason }: PublishJob): boolean => reason === 'signing';

export const isRetry = ({ reason }: PublishJob): boolean => reason === 'retry';

/** How long a job waits for the secondaries to serve the zone that it depends on. */
const LONGEST_WAIT = sql`interval '15 seconds'`;

/** Matches the jobs that do not have to wait for another zone. `silent` is as for `isLagging`. */
export const isUnblocked = (silent: string | Placeholder): SQL => sql`(${jobs}.details->>'waitsFor' is null or not (
  exists (select from ${jobs} earlier
    where earlier.kind = 'publish' and earlier.key = ${jobs}.details->>'waitsFor' and earlier.id < ${jobs}.id and earlier.details->>'reason' <> 'retry')
  or exists (select from ${zones} awaited join ${zonePublishing} on zone_id = awaited.id
    where awaited.name = ${jobs}.details->>'waitsFor' and awaited.deleted_at is null and lagging_since > now() - ${LONGEST_WAIT} and ${isLagging(silent)})))`;

/** A removal that has to wait also holds back the jobs of a new zone with the same name. */
export async function readyJobs(db: Db, { servers }: Target, zoneName: string): Promise<PublishJob[]> {
  const all = (await jobsOf(db, zoneName)).filter((job) => !isRetry(job) || job.runAt.getTime() <= Date.now() + 1000);
  if (!all.some(({ waitsFor }) => waitsFor)) return all;
  const ids = new Set((await jobsOf(db, zoneName, isUnblocked(servers.silentAsJson))).map(({ id }) => id));
  return takeWhile(all, ({ id, reason }) => reason !== 'remove' || ids.has(id)).filter(({ id }) => ids.has(id));
}

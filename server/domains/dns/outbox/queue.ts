import { and, type Column, eq, ne, type SQL, sql, type WithSubquery } from 'drizzle-orm';
import * as z from 'zod/mini';
import type { Db } from '../../../db/database';
import { isAnyOf } from '../../../db/rows';
import { jobs } from '../../../db/tables/jobs';
import { zonePublishing } from '../../../db/tables/publishing';
import { NOT_DELETED, zoneNamed, type ZoneRow, zones } from '../../../db/tables/zones';
import { selectServedZones } from '../../../db/zone-queries';
import { announceInZone } from '../../core/events/announce';
import { addJobs, type NewJob, unlessLocked } from '../../core/jobs/queue';

/* The jobs that publish zones. Their key is the zone's name, because the job that removes a zone outlives the zone. */

export const publishDetailsSchema = z.object({
  reason: z.enum(['change', 'whole', 'remove', 'adopt', 'signing', 'retry', 'aliases']),
  changeNumber: z.optional(z.number()),
  /** For a removal: the deleted zone, which keeps its keys and settings in case it is restored. */
  zoneId: z.optional(z.string()),
  /** The job waits until the earlier changes to this other zone are served. */
  waitsFor: z.optional(z.string()),
  /** The progress of a large change, in record sets. */
  done: z.optional(z.number()),
  total: z.optional(z.number()),
});
export type PublishDetails = z.infer<typeof publishDetailsSchema>;
export type PublishReason = PublishDetails['reason'];

export const publishDetail = (name: keyof PublishDetails): SQL<string | null> =>
  sql`(${jobs.details}->>${sql.raw(`'${name}'`)})`;

export const IS_PUBLISHING: SQL = sql`${jobs.kind} = 'publish'`;

/** Matches the jobs that make a zone `pending`. A retry of refused record sets does not. */
export const IS_NEW_WORK: SQL = sql`${IS_PUBLISHING} and ${publishDetail('reason')} <> 'retry'`;

export const newWorkOf = (zoneName: string | Column): SQL => sql`${IS_NEW_WORK} and ${jobs.key} = ${zoneName}`;

/** Matches the zones that have nothing waiting to be published. */
export const IS_PUBLISHED: SQL = sql`${NOT_DELETED} and not exists (select from ${jobs} where ${newWorkOf(zones.name)})`;

/** A `Call` satisfies this type. Background work has no request ID. */
export interface JobOrigin {
  db: Db;
  requestId?: string;
}

export const publishJob = ({ requestId }: JobOrigin, key: string, details: PublishDetails): NewJob => ({
  kind: 'publish',
  key,
  requestId,
  details,
});

export const queuePublishing = (origin: JobOrigin, zoneName: string, reason: PublishReason): Promise<void> =>
  addJobs(origin.db, [publishJob(origin, zoneName, { reason })]);

/** For a recovered zone: forgets how far it was published, and sends all of it. */
export async function publishAfresh(origin: JobOrigin, zoneId: string, zoneName: string): Promise<void> {
  await origin.db
    .update(zonePublishing)
    .set({ presence: 'absent', lagging: [], laggingSince: null, newerCopyAt: null, driftCount: 0 })
    .where(eq(zonePublishing.zoneId, zoneId));
  await queuePublishing(origin, zoneName, 'whole');
}

/** The zones must be locked. They are removed only once the changes to the zone `waitsFor` are served. */
export async function queueRemovals(
  origin: JobOrigin,
  removed: ZoneRow[],
  waitsFor: string | undefined,
): Promise<void> {
  const { db } = origin;
  const isOutdated = and(
    IS_PUBLISHING,
    isAnyOf(
      jobs.key,
      removed.map(({ name }) => name),
      'text',
    ),
    ne(publishDetail('reason'), 'remove'),
  );
  await db.delete(jobs).where(unlessLocked(db, isOutdated));
  const onPowerDns = await selectServedZones(db).where(
    and(
      isAnyOf(
        zones.id,
        removed.map(({ id }) => id),
        'uuid',
      ),
      ne(zonePublishing.presence, 'absent'),
    ),
  );
  await addJobs(
    db,
    onPowerDns.map(({ id, name, presence }) =>
      publishJob(origin, name, { reason: 'remove', zoneId: presence === 'present' ? id : undefined, waitsFor }),
    ),
  );
}

export const announcePublication = (db: Db, zone: string, writes?: WithSubquery[]): Promise<void> =>
  announceInZone(db, zoneNamed(zone), { type: 'zone.publication' }, writes);

import { and, eq } from 'drizzle-orm';
import { chunk, uniqBy, xorBy } from 'es-toolkit';
import { setId, type SetKey } from '../../../contract/dns/record-sets';
import type { Db } from '../../../db/database';
import { jobs } from '../../../db/tables/jobs';
import { publishingOf, refusedSets, zonePublishing } from '../../../db/tables/publishing';
import { zones } from '../../../db/tables/zones';
import type { ServedZone } from '../../../db/zone-queries';
import { announceInZone } from '../../core/events/announce';
import { addJobs, hasKey } from '../../core/jobs/queue';
import { publishDetail, publishJob } from '../../dns/outbox/queue';
import { describeRefusal } from '../../dns/records/refusals';
import type { Snapshot } from './snapshot';

export interface RefusedSet extends SetKey {
  reason: string;
}

const RETRY_AFTER_MS = 30_000;

/** The real reason quotes a record set, and an operator may not read a tenant's records. */
const NOT_SERVED = 'Some record sets are not served. The zone’s members can see why.';

/**
 * Replaces the refusals of the record sets that were just sent. While any remain, a job retries them, because their
 * cause is often removed on PowerDNS and not in the portal.
 */
export async function saveRefusals(
  db: Db,
  zone: ServedZone,
  { touched }: Snapshot,
  refusals: RefusedSet[],
): Promise<void> {
  if (zone.refusedCount === 0 && refusals.length === 0) return;
  const sent = touched && new Set(touched.map(setId));
  const earlier = await db.delete(refusedSets).where(eq(refusedSets.zoneId, zone.id)).returning();
  const rows = [
    ...earlier.filter((set) => sent && !sent.has(setId(set))),
    ...uniqBy(refusals, setId).map((set) => ({ ...set, zoneId: zone.id })),
  ];
  for (const batch of chunk(rows, 5000)) await db.insert(refusedSets).values(batch).onConflictDoNothing();
  await db.update(zonePublishing).set({ refusedCount: rows.length }).where(publishingOf(zone.id));
  if (xorBy(earlier, rows, describeRefusal).length > 0)
    await announceInZone(db, eq(zones.id, zone.id), { type: 'zone.refusals' });

  await db.delete(jobs).where(and(hasKey('publish', zone.name), eq(publishDetail('reason'), 'retry')));
  if (rows.length > 0)
    await addJobs(db, [
      { ...publishJob({ db }, zone.name, { reason: 'retry' }), error: NOT_SERVED, delayMs: RETRY_AFTER_MS },
    ]);
}

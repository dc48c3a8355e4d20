import { and, eq, sql } from 'drizzle-orm';
import { compact, uniqBy } from 'es-toolkit';
import * as z from 'zod/mini';
import { APEX } from '../../../contract/dns/name-order';
import { setId, type SetKey } from '../../../contract/dns/record-sets';
import { recordTypeSchema } from '../../../contract/records';
import { type Db, SNAPSHOT } from '../../../db/database';
import { isAnyOf, rowsOf } from '../../../db/rows';
import { refusedSets } from '../../../db/tables/publishing';
import { changedSets, changes } from '../../../db/tables/records';
import { zoneNamed, type ZoneRow } from '../../../db/tables/zones';
import { selectServedZones, type ServedZone } from '../../../db/zone-queries';
import { derivesSets, sourcesOfDerivations } from '../../dns/records/derived';
import { loadSets, loadSetsAt, type SetsById } from '../../dns/records/sets';
import type { Target } from '../powerdns/target';
import { isRetry, type PublishJob, readyJobs, sendsWholeZone } from './jobs';
import { takeSmallSnapshot } from './small-snapshot';

export interface Snapshot {
  /** The jobs that publishing this snapshot completes. */
  jobs: PublishJob[];
  zone?: ServedZone;
  /** The record sets that those jobs changed. Undefined when the whole zone must be sent. */
  touched?: SetKey[];
  sets: SetsById;
  /** Record sets that must stay on PowerDNS, although the zone does not have them. */
  leftAlone?: SetKey[];
  /** Applies only if the zone is unsigned. */
  maySkipRectify?: boolean;
}

export async function touchedBy(db: Db, zone: ZoneRow, jobs: PublishJob[]): Promise<SetKey[]> {
  const numbers = compact(jobs.map(({ changeNumber }) => changeNumber));
  if (numbers.length === 0) return [];
  const ids = db
    .select({ id: changes.id })
    .from(changes)
    .where(and(eq(changes.zoneId, zone.id), isAnyOf(changes.number, numbers, 'bigint')));
  return rowsOf(
    db,
    sql`select distinct name, type from ${changedSets} where change_id = any(array(${ids}))`,
    z.object({ name: z.string(), type: recordTypeSchema }),
  );
}

/** Refused record sets are sent again on a retry, and with any change at their name. */
async function withRefused(db: Db, zone: ServedZone, jobs: PublishJob[], touched: SetKey[]): Promise<SetKey[]> {
  if (zone.refusedCount === 0) return touched;
  const names = new Set(touched.map(({ name }) => name));
  const retries = jobs.some(isRetry);
  const refused = await db.select().from(refusedSets).where(eq(refusedSets.zoneId, zone.id));
  const again = refused.filter(({ name }) => retries || names.has(name));
  const oldCnames = again.filter(derivesSets).map(({ name }): SetKey => ({ name, type: 'CNAME' }));
  return uniqBy([...again, ...oldCnames, ...touched], setId);
}

/**
 * Reads a zone's pending jobs and the current state of the record sets that they changed, in one snapshot. Sending the
 * current state instead of each edit keeps changes in order, makes a retry harmless, and lets a later edit fix an edit
 * that PowerDNS refused.
 */
export async function takeSnapshot(target: Target, zoneName: string, { whole = false } = {}): Promise<Snapshot> {
  const small = whole ? undefined : await takeSmallSnapshot(target, zoneName);
  if (small) return small;
  return target.db.transaction(async (db) => {
    const jobs = await readyJobs(db, target, zoneName);
    const [zone] = await selectServedZones(db).where(zoneNamed(zoneName));
    if (!zone || jobs.length === 0) return { jobs, sets: new Map() };
    if (whole || zone.presence !== 'present' || jobs.some(sendsWholeZone))
      return { jobs, zone, sets: await loadSets(db, zone.id) };

    const changed = await touchedBy(db, zone, jobs);
    const refreshed = jobs.some(({ reason }) => reason === 'aliases') ? await sourcesOfDerivations(db, zone.id) : [];
    const touched = await withRefused(
      db,
      zone,
      jobs,
      refreshed.length > 0 ? uniqBy([...changed, ...refreshed], setId) : changed,
    );
    return {
      jobs,
      zone,
      touched,
      sets: await loadSetsAt(db, zone.id, touched),
      maySkipRectify: touched.every(({ name }) => name === APEX),
    };
  }, SNAPSHOT);
}

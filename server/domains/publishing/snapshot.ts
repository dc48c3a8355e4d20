import { and, between, eq, inArray } from 'drizzle-orm';
import { compact } from 'es-toolkit';
import { setId, type SetKey } from '../../contract/dns/record-sets';
import { type Db, SNAPSHOT } from '../../db/database';
import { loadSets, loadSetsAt, type SetsById } from '../records/sets';
import { changedSets, changes } from '../records/tables';
import { liveZoneNamed, type ZoneRow, zones } from '../zones/tables';
import { type Job, publishJobs } from './tables';

export interface Snapshot {
  /** The jobs that publishing this snapshot completes. */
  jobs: Job[];
  zone?: ZoneRow;
  /** The sets that those jobs touched, or nothing when the whole zone is to be sent. */
  touched?: SetKey[];
  sets: SetsById;
}

/**
 * A zone's waiting jobs with the present state of what they touched, read at one moment. Sending states and not
 * steps keeps the order, makes a retry harmless, and lets a later edit mend one that PowerDNS refused.
 */
export function takeSnapshot(database: Db, zoneName: string, { whole = false } = {}): Promise<Snapshot> {
  return database.transaction(async (db) => {
    const jobs = await db.select().from(publishJobs).where(eq(publishJobs.zoneName, zoneName)).orderBy(publishJobs.id);
    const [zone] = await db.select().from(zones).where(liveZoneNamed(zoneName));
    if (!zone || jobs.length === 0) return { jobs, sets: new Map() };
    if (whole || jobs.some(({ kind }) => kind !== 'change')) return { jobs, zone, sets: await loadSets(db, zone.id) };

    const [first = 0] = compact(jobs.map(({ changeId }) => changeId));
    const waiting = db
      .select({ id: changes.id })
      .from(changes)
      .where(and(eq(changes.zoneId, zone.id), between(changes.id, first, zone.revision)));
    const rows = await db
      .select({ name: changedSets.name, type: changedSets.type })
      .from(changedSets)
      .where(inArray(changedSets.changeId, waiting));
    const touched = [...new Map(rows.map((key) => [setId(key), key])).values()];
    return { jobs, zone, touched, sets: await loadSetsAt(db, zone.id, touched) };
  }, SNAPSHOT);
}

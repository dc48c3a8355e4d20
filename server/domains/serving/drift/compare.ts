import { eq } from 'drizzle-orm';
import { isEqual, xor } from 'es-toolkit';
import { isMatch } from 'es-toolkit/compat';
import type { Comparison } from '../../../context';
import type { SetDiff } from '../../../contract/changes';
import { sameContent, type SetContent, type SetData, setId, withSerial } from '../../../contract/dns/record-sets';
import { type Database, type Db, SNAPSHOT } from '../../../db/database';
import { hosting } from '../../../db/tables/hosting';
import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { zoneNamed, type ZoneRow, zones } from '../../../db/tables/zones';
import { selectServedZones } from '../../../db/zone-queries';
import { ConflictError, NotFoundError } from '../../../modules/errors';
import { forEachInTurns } from '../../../modules/turns';
import { announcePublication, queuePublishing } from '../../dns/outbox/queue';
import { derivesSets, loadDerivations, servedKeysOf } from '../../dns/records/derived';
import { loadSets, type SetsById } from '../../dns/records/sets';
import { factsOf, refreshHosting } from '../hosting/save';
import { readRemoteSets } from '../powerdns/remote-sets';
import type { Target } from '../powerdns/target';
import { changesSigning, jobsOf, sendsWholeZone } from '../publishing/jobs';
import { touchedBy } from '../publishing/snapshot';

/** The publisher manages the SOA serial, so a different serial does not count as drift. */
const contentOf = (set: SetData | undefined, serial: number): SetContent | null =>
  set
    ? {
        ttl: set.ttl,
        comment: set.comment,
        values: set.type === 'SOA' ? set.values.map((soa) => withSerial(soa, serial)) : set.values,
      }
    : null;

/** Derived record sets are not drift. If they differ on PowerDNS, they are published again. */
async function setDerivedAside(db: Db, zone: ZoneRow, ours: SetsById, theirs: Map<string, SetData>): Promise<void> {
  const sources = [...ours.values()].filter(derivesSets);
  const derivationOf = await loadDerivations(db, zone.id, sources);
  const derived = sources.flatMap((source) => derivationOf(source)?.sets ?? []);
  if (derived.some((set) => xor(set.values, theirs.get(setId(set))?.values ?? []).length > 0))
    await queuePublishing({ db }, zone.name, 'aliases');
  for (const source of sources) {
    ours.delete(setId(source));
    for (const key of servedKeysOf(source)) theirs.delete(setId(key));
  }
}

export async function saveDriftCount(db: Db, { id }: ZoneRow, driftCount: number): Promise<void> {
  await db.update(zonePublishing).set({ comparedAt: new Date(), driftCount }).where(publishingOf(id));
}

async function compare(target: Target, name: string, isRoutine: boolean): Promise<Comparison> {
  const { db, client, account } = target;
  const remote = await client.findZone(name, { rrsets: true });
  const { zone, jobs, ours, waiting } = await db.transaction(async (snapshot) => {
    const [row] = await selectServedZones(snapshot).where(zoneNamed(name));
    if (!row) throw new NotFoundError('zone');
    const pending = await jobsOf(snapshot, name);
    return {
      zone: row,
      jobs: pending,
      ours: await loadSets(snapshot, row.id),
      waiting: new Set((await touchedBy(snapshot, row, pending)).map(setId)),
    };
  }, SNAPSHOT);

  if (zone.presence !== 'present' || jobs.some(sendsWholeZone))
    throw new ConflictError('The zone is still being published. Compare it once it is live.');
  if (!remote) {
    // The publisher sends the whole zone if it is still missing then.
    await queuePublishing({ db }, name, 'change');
    await saveDriftCount(db, zone, 0);
    return { zone, diff: [], wasMissing: true };
  }
  if (remote.account !== account)
    throw new ConflictError('PowerDNS has a zone with this name, but it is not marked as owned by this portal.');

  const { sets, unmanaged } = await readRemoteSets(name, remote.rrsets, ours);
  const theirs = new Map<string, SetData>();
  await forEachInTurns(sets, (set) => theirs.set(setId(set), set));
  // An earlier version may have adopted the zone without a type that it did not know. Such a record set stays unmanaged.
  for (const set of zone.unmanaged)
    if (set.reason.startsWith('The portal does not manage') && theirs.delete(`${set.name} ${set.type}`))
      unmanaged.push(set);
  await setDerivedAside(db, zone, ours, theirs);
  const diff: SetDiff[] = [];
  function compareSet([id, key]: [string, SetData]): void {
    const [before, after] = [contentOf(ours.get(id), zone.serial), contentOf(theirs.get(id), zone.serial)];
    // A record set that is waiting to be published is expected to differ, so it does not count as drift.
    if (waiting.has(id) || (before && after && sameContent(before, after))) return;
    diff.push({ name: key.name, type: key.type, before, after });
  }
  await forEachInTurns(theirs, compareSet);
  await forEachInTurns(ours, (entry) => theirs.has(entry[0]) || compareSet(entry));

  // Someone may have turned signing on or off directly on PowerDNS. The portal accepts that change.
  const signingChanged =
    remote.dnssec !== zone.dnssec && !jobs.some(changesSigning) && (await client.isSigned(name)) !== zone.dnssec;
  await saveDriftCount(db, zone, diff.length);
  const stillUnmanaged = unmanaged.filter((set) => !ours.has(`${set.name} ${set.type}`));
  if (!isEqual(stillUnmanaged, zone.unmanaged))
    await db.update(hosting).set({ unmanaged: stillUnmanaged }).where(eq(hosting.zoneId, zone.id));
  if (signingChanged)
    await db.update(zones).set({ dnssec: remote.dnssec, unsignAt: null }).where(eq(zones.id, zone.id));
  // The hourly comparison of a plain zone saves two requests: it has no keys, and the portal chose its settings.
  const isPlain = !zone.isAdopted && !zone.dnssec && !remote.dnssec && isMatch(zone, factsOf(target, remote));
  if (!jobs.some(changesSigning) && !(isRoutine && isPlain))
    await refreshHosting(target, zone, signingChanged || zone.ds.length > 0 ? 'ifKeysChanged' : 'never', {
      known: remote,
    });
  if (signingChanged || diff.length !== zone.driftCount) await announcePublication(db, name);
  return { zone, diff, wasMissing: false };
}

/**
 * Compares a zone's parsed records with those on PowerDNS and saves the outcome. Publishing of the zone is blocked
 * during the comparison.
 */
export const compareZone = (
  database: Database,
  target: Target,
  name: string,
  { isRoutine = false } = {},
): Promise<Comparison> => database.exclusively(`publish ${name}`, () => compare(target, name, isRoutine));

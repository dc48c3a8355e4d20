import { eq, inArray } from 'drizzle-orm';
import { chunk } from 'es-toolkit';
import { absoluteName } from '../../contract/dns/names';
import { isZonesOwn, setId } from '../../contract/dns/record-sets';
import { isRecordType } from '../../contract/dns/record-type-names';
import type { Db } from '../../db/database';
import { ControlPlaneError } from '../../modules/errors';
import { announceInZone } from '../events/announce';
import { liveZoneNamed } from '../zones/tables';
import { toPatches, toRrset } from './patches';
import type { PowerDnsClient, RemoteZone, Rrset, RrsetPatch } from './powerdns-client';
import { type Snapshot, takeSnapshot } from './snapshot';
import { type Job, publishJobs } from './tables';

export interface Target {
  db: Db;
  client: PowerDnsClient;
  /** The `account` of the zones on PowerDNS that this instance owns. */
  account: string;
}

export const announcePublication = (db: Db, zone: string): Promise<void> =>
  announceInZone(db, liveZoneNamed(zone), { type: 'zone.publication' });

function planPatches(name: string, { sets, touched }: Snapshot, remote?: RemoteZone): RrsetPatch[][] {
  const soa = sets.get('@ SOA');
  if (!soa) throw new Error(`The zone ${name} has no SOA.`);
  const wanted = touched?.flatMap((key) => sets.get(setId(key)) ?? []) ?? [...sets.values()];
  const replaces = wanted.filter((set) => set !== soa).map((set) => toRrset(set, name));

  const kept = new Set(replaces.map((rrset) => `${rrset.name} ${rrset.type}`));
  const known: Pick<Rrset, 'name' | 'type'>[] =
    touched?.map((key) => ({ ...key, name: absoluteName(key.name, name) })) ?? remote?.rrsets ?? [];
  const deletes = known.filter(
    (rrset) => isRecordType(rrset.type) && rrset.type !== 'SOA' && !kept.has(`${rrset.name} ${rrset.type}`),
  );
  return toPatches(deletes, replaces, toRrset(soa, name));
}

/** Rectifying walks the whole zone, so a change of several requests does it only with the last. */
async function send(
  { db, client }: Target,
  name: string,
  patches: RrsetPatch[][],
  job: Job,
  rectifies: boolean,
): Promise<void> {
  const total = patches.reduce((sum, patch) => sum + patch.length, 0);
  let done = 0;
  let isRectifying = rectifies;
  for (const patch of patches) {
    const isLast = patch === patches.at(-1);
    if (isRectifying !== isLast) await client.configureZone(name, { api_rectify: isLast });
    isRectifying = isLast;
    if (patches.length > 1) {
      await db.update(publishJobs).set({ done, total }).where(eq(publishJobs.id, job.id));
      await announcePublication(db, name);
    }
    await client.patchZone(name, patch);
    done += patch.length;
  }
}

async function complete(db: Db, jobs: Job[]): Promise<void> {
  for (const ids of chunk(
    jobs.map(({ id }) => id),
    5000,
  ))
    await db.delete(publishJobs).where(inArray(publishJobs.id, ids));
}

/** Brings one zone on PowerDNS up to the database, and returns the jobs that this completed. */
export async function publishZone(target: Target, name: string): Promise<Job[]> {
  const { db, client, account } = target;
  let remote = await client.findZone(name);
  const isForeign = remote !== undefined && remote.account !== account;
  const snapshot = await takeSnapshot(db, name, { whole: !remote });
  const { jobs, zone, touched } = snapshot;
  const last = jobs.at(-1);
  if (!last) return [];

  // A zone that was deleted and made again starts afresh, without the keys and settings of the old one.
  const removal = zone ? jobs.findLast(({ kind }) => kind === 'remove') : last;
  if (removal) {
    if (remote && !isForeign) await client.deleteZone(name);
    await complete(db, jobs.slice(0, jobs.indexOf(removal) + 1));
    if (!zone) return jobs;
    remote = undefined;
  }
  if (isForeign)
    throw new ControlPlaneError(
      'PowerDNS',
      `already has a zone ${name} that this portal does not own, so it is left untouched.`,
      409,
    );

  if (!remote) {
    await client.createZone(
      name,
      account,
      [...snapshot.sets.values()].filter(isZonesOwn).map((set) => toRrset(set, name)),
    );
  } else if (!touched) {
    remote = await client.findZone(name, { rrsets: true });
  }
  await send(target, name, planPatches(name, snapshot, remote), last, remote?.api_rectify ?? true);
  if (!touched) await client.flushCache(name);
  await complete(db, jobs);
  await announcePublication(db, name);
  return jobs;
}

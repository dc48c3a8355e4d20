import { and, eq } from 'drizzle-orm';
import { ownerOf } from '../../../contract/dns/names';
import { isRecordType } from '../../../contract/dns/record-type-names';
import { onlyRow } from '../../../db/rows';
import { jobs as jobsTable } from '../../../db/tables/jobs';
import { publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { zones } from '../../../db/tables/zones';
import type { ServedZone } from '../../../db/zone-queries';
import { ConflictError, ControlPlaneError } from '../../../modules/errors';
import { areThese, completeJobs } from '../../core/jobs/queue';
import { announcePublication } from '../../dns/outbox/queue';
import { raiseSerialAbove } from '../../dns/plans/commit';
import { storedTypeOf } from '../../dns/records/derived';
import { isAhead } from '../../dns/records/serial';
import { NEWER_COPY } from '../../dns/zones/status';
import { waitsForLookups } from '../aliases/first-answers';
import { restoreKeys, restoreMetadata } from '../hosting/restore';
import { loadHosting, refreshHosting } from '../hosting/save';
import { awaitSecondaries } from '../nameservers/lag';
import { RefusalError, UPSTREAM } from '../powerdns/connection';
import { isPrimary, type RemoteZone } from '../powerdns/schemas';
import type { Target } from '../powerdns/target';
import { lookForNewerCopy } from '../secondaries/copies';
import { enrol, keepSignaturesFresh, needsEnrolling } from '../secondaries/enrol';
import { notifyOf } from '../secondaries/notify';
import { changesSigning, isRetry, type PublishJob } from './jobs';
import { createDisabled, passRetiredSerial, removeFromPowerDns } from './lifecycle';
import { planPatches } from './patches';
import { type RefusedSet, saveRefusals } from './refusals';
import { sendPatches } from './send';
import { withServedSets } from './served-sets';
import { type Snapshot, takeSnapshot } from './snapshot';

async function applySigning(target: Target, zone: ServedZone, remote: RemoteZone, isNew: boolean): Promise<void> {
  const saved = zone.dnssec ? await loadHosting(target.db, zone.id) : undefined;
  // Retired keys are still saved only if the user chose to sign with them again.
  if (saved && (isNew || saved.keysRetiredAt)) await restoreKeys(target, zone.name, saved);
  if (zone.dnssec && isPrimary(remote)) await keepSignaturesFresh(target, zone.name, remote);
  await target.client.setSigning(zone.name, zone.dnssec);
}

/**
 * Whether PowerDNS serves the same serial as before, so that secondaries would miss what was just sent. That happens
 * when a record set is sent after later changes, and with some kinds of SOA-EDIT.
 */
async function hasSameSerial({ client }: Target, zone: ServedZone, before: RemoteZone): Promise<boolean> {
  if (before.soa_edit.toUpperCase() !== 'INCEPTION-INCREMENT') return before.serial === zone.serial;
  return (await client.findZone(zone.name))?.edited_serial === before.edited_serial;
}

/** Sends a snapshot's records and signing state to a zone that is on PowerDNS. Returns what PowerDNS refused. */
async function sendSnapshot(
  target: Target,
  zone: ServedZone,
  snapshot: Snapshot,
  remote: RemoteZone,
  isNew: boolean,
): Promise<RefusedSet[]> {
  const { db, client } = target;
  const { jobs, touched } = snapshot;
  if (isNew) await restoreMetadata(target, zone.name, await loadHosting(db, zone.id));
  const setsSigning = jobs.some(changesSigning) || (isNew && zone.dnssec);
  if (setsSigning) await applySigning(target, zone, remote, isNew);

  const present = touched ? [] : ((await client.findZone(zone.name, { rrsets: true }))?.rrsets ?? []);
  const { snapshot: expanded, unresolved } = await withServedSets(target, zone, snapshot);
  const patches = await planPatches(zone, expanded, present, await client.dialect());
  const isNeeded = setsSigning || !expanded.maySkipRectify || zone.dnssec || remote.dnssec;
  const refused = await sendPatches(target, zone.name, onlyRow(jobs.slice(-1)), patches, {
    isNeeded,
    isOn: remote.api_rectify,
  });
  const refusals = [
    ...unresolved,
    ...refused.flatMap(({ edit, reason }): RefusedSet[] => {
      const name = ownerOf(edit.name, zone.name);
      // If a derived record set is refused, the one that it comes from is marked.
      const type = storedTypeOf(snapshot.sets, { name, type: edit.type });
      return isRecordType(type) ? [{ name, type, reason }] : [];
    }),
  ];
  if (!touched || setsSigning) await client.flushCache(zone.name);
  if (setsSigning) await refreshHosting(target, zone, 'always', { requestId: jobs.at(-1)?.requestId });

  const hasWritten = !jobs.every(isRetry) || refusals.length < zone.refusedCount;
  if (!isNew && hasWritten && (await hasSameSerial(target, zone, remote)))
    await raiseSerialAbove(db, zone, zone.serial);
  return refusals;
}

/** A failure here must not block the zone's changes. The watch notifies again, and the upkeep enrols again. */
async function tellSecondaries(target: Target, zone: ServedZone, remote: RemoteZone, isNew: boolean): Promise<void> {
  const joins = isNew && needsEnrolling(target, zone);
  try {
    if (joins) await enrol(target, zone);
    if (joins || isPrimary(remote)) await notifyOf(target, zone);
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error;
  }
}

/** Updates one zone on PowerDNS to match the database, and returns the jobs that this completed. */
export async function publishZone(target: Target, name: string): Promise<PublishJob[]> {
  const { db, client, account } = target;
  const found = await client.findZone(name);
  const snapshot = await takeSnapshot(target, name, { whole: !found });
  const { jobs, zone } = snapshot;

  // A zone that was deleted and created again does not keep the keys and settings of the old zone.
  const removal = jobs.find(({ reason }) => reason === 'remove');
  if (removal) {
    if (found?.account === account) await removeFromPowerDns(target, name, removal, found);
    await completeJobs(db, [removal]);
    return [removal, ...(await publishZone(target, name))];
  }
  if (!zone || jobs.length === 0) return completeJobs(db, jobs).then(() => jobs);

  const adopts = found !== undefined && jobs.some(({ reason }) => reason === 'adopt');
  if (adopts) {
    await client.configureZone(name, { account, soa_edit_api: '' });
    await (needsEnrolling(target, zone)
      ? enrol(target, zone).then(target.onMembersChanged)
      : refreshHosting(target, zone, 'never'));
  } else if (found && (found.account !== account || zone.presence === 'absent')) {
    throw new ControlPlaneError(
      UPSTREAM,
      `already has a zone ${name} that this portal does not own, so it is left untouched.`,
      409,
    );
  }

  // Adopting a zone writes no record, so its answers and its serial stay exactly as they are.
  const sendsRecords = !found || jobs.some(({ reason }) => reason !== 'adopt');
  const isNew = !found || zone.presence === 'creating';
  let refusals: RefusedSet[] = [];
  if (sendsRecords) {
    if (found && zone.newerCopyAt) throw new ConflictError(NEWER_COPY);
    if (await waitsForLookups(target, zone, snapshot)) return [];
    if (!found && (await passRetiredSerial(db, zone))) return publishZone(target, name);
    if (found && !isNew && isAhead(found.serial, zone.serial))
      return raiseSerialAbove(db, zone, found.serial).then(() => publishZone(target, name));
    const remote = found ?? (await createDisabled(target, zone, snapshot));
    if (!remote) return [];
    refusals = await sendSnapshot(target, zone, snapshot, remote, isNew);
    await tellSecondaries(target, zone, remote, isNew);
    if (!found && zone.presence === 'present') await lookForNewerCopy(target, zone);
  }

  const hasOnlyJobs = !isNew && zone.refusedCount + refusals.length === 0 && target.servers.of(zone).length === 1;
  if (hasOnlyJobs) {
    await announcePublication(db, name, [db.$with('done').as(db.delete(jobsTable).where(areThese(jobs)))]);
    return jobs;
  }

  await db.transaction(async (done) => {
    // Whoever deletes the zone for good takes its row first, so this does too.
    await done.select({ id: zones.id }).from(zones).where(eq(zones.id, zone.id)).for('key share');
    if (isNew)
      await done
        .update(zonePublishing)
        .set({ presence: 'present' })
        .where(and(publishingOf(zone.id), eq(zonePublishing.presence, 'creating')));
    if (sendsRecords) await saveRefusals(done, zone, snapshot, refusals);
    await awaitSecondaries(done, target, zone);
    await completeJobs(done, jobs);
    await announcePublication(done, name);
  });
  return jobs;
}

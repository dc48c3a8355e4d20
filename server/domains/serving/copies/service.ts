import { and, eq, exists, isNotNull, not, sql } from 'drizzle-orm';
import { compact, noop, partition } from 'es-toolkit';
import { asPortal, type Call } from '../../../context';
import type { SetDiff } from '../../../contract/changes';
import { DnsError } from '../../../contract/dns/dns-error';
import { setId } from '../../../contract/dns/record-sets';
import type { CopyDecision, SecondaryCopy } from '../../../contract/nameserver';
import type { Db } from '../../../db/database';
import { catalogMembers, instance, publishingOf, zonePublishing } from '../../../db/tables/publishing';
import { NOT_DELETED, zoneNamed, zones } from '../../../db/tables/zones';
import { type HostedZone, selectServedZones, type ServedZone } from '../../../db/zone-queries';
import { ConflictError, NotFoundError } from '../../../modules/errors';
import { requireOperator } from '../../core/access/enter';
import { FULL_APPROVAL } from '../../core/access/review';
import { logOperatorAction } from '../../core/activity/record';
import { runJobsNow } from '../../core/jobs/queue';
import type { QueueWorker } from '../../core/jobs/workers';
import { announcePublication, type JobOrigin } from '../../dns/outbox/queue';
import { raiseSerialAbove } from '../../dns/plans/commit';
import { portalDraft } from '../../dns/plans/draft';
import { checkAndCommit } from '../../dns/plans/finish';
import { derivesSets, servedKeysOf } from '../../dns/records/derived';
import { desiredSet, planLargeChange, removalOf } from '../../dns/records/diff';
import { loadSets } from '../../dns/records/sets';
import { askSerial } from '../nameservers/serials';
import { asDisabled, toPatches, toRrset } from '../powerdns/patches';
import { readRemoteSets } from '../powerdns/remote-sets';
import type { Rrset } from '../powerdns/schemas';
import type { DnsServer } from '../powerdns/servers';
import { requireTarget, type Target } from '../powerdns/target';
import { installTransferKey } from '../powerdns/transfer-key';
import { jobsOf } from '../publishing/jobs';
import { touchedBy } from '../publishing/snapshot';
import { pullRrsets, tryToPull } from '../secondaries/pull';

/* After a restore onto a new primary, a secondary may have the last copy of a zone, or of its latest changes. */

const MOST_LISTED = 100;

/** A secondary's record sets, as the edits that would give the zone the same. Edits that wait to be published stay. */
async function editsToMatch(db: Db, zone: HostedZone, rrsets: Rrset[]): Promise<SetDiff[]> {
  const ours = await loadSets(db, zone.id);
  const { sets } = await readRemoteSets(zone.name, rrsets, ours);
  const waiting = await touchedBy(db, zone, await jobsOf(db, zone.name));
  const sources = [...ours.values()].filter(derivesSets);
  const kept = new Set([...waiting, ...sources, ...sources.flatMap(servedKeysOf)].map(setId));
  for (const { name, type } of zone.unmanaged) kept.add(`${name} ${type}`);
  const theirs = new Set(sets.map(setId));
  const wanted = [...sets, ...[...ours.values()].filter((set) => !theirs.has(setId(set))).map(removalOf)];
  return planLargeChange(
    zone,
    ours,
    wanted.filter((set) => !kept.has(setId(set))).map((set) => desiredSet(set, set)),
  );
}

/** A copy that has the zone's own records needs no decision. The zone's serial is raised above it. */
export const copyWorker = (target: Target): QueueWorker => ({
  kind: 'compare-copy',
  async run(name) {
    const [zone] = await selectServedZones(target.db).where(zoneNamed(name));
    const server = target.servers.secondaries.find(({ address }) => address === zone?.newerCopyAt);
    const rrsets = server && (await tryToPull(target, server, name));
    const edits = zone && rrsets && (await editsToMatch(target.db, zone, rrsets).catch(noop));
    if (zone && edits?.length === 0) await resumePublishing({ db: target.db }, target, zone);
  },
});

export async function listCopies(db: Db): Promise<SecondaryCopy[]> {
  const isInPortal = exists(
    db
      .select({ id: zones.id })
      .from(zones)
      .where(and(NOT_DELETED, eq(zones.name, catalogMembers.zoneName))),
  );
  return db
    .select({ zone: zones.name, address: sql<string>`${zonePublishing.newerCopyAt}`, isKnown: sql<boolean>`true` })
    .from(zones)
    .innerJoin(zonePublishing, publishingOf(zones.id))
    .where(and(NOT_DELETED, isNotNull(zonePublishing.newerCopyAt)))
    .unionAll(
      db
        .select({
          zone: catalogMembers.zoneName,
          address: sql<string>`${catalogMembers.keptAt}`,
          isKnown: sql<boolean>`false`,
        })
        .from(catalogMembers)
        .where(and(isNotNull(catalogMembers.keptAt), not(isInPortal))),
    )
    .limit(MOST_LISTED);
}

async function pullCopy(target: Target, server: DnsServer | undefined, name: string): Promise<Rrset[]> {
  if (!server) throw new ConflictError('That server is no longer one of the SECONDARIES.');
  return pullRrsets(target, server, name).catch((error: unknown) => {
    throw error instanceof DnsError ? new ConflictError(`The secondary ${server.address} ${error.message}.`) : error;
  });
}

/** A `copy` that is taken back becomes a change in the zone's history, so the zone's members can see it and undo it. */
async function resumePublishing(origin: JobOrigin, target: Target, zone: ServedZone, copy?: Rrset[]): Promise<void> {
  const serials = await Promise.all(
    target.servers.secondaries.map(async (each) => (await askSerial(each, zone.name)).serial),
  );
  await origin.db.transaction(async (db) => {
    const draft = portalDraft(db);
    const locked = await draft.lock(zone);
    if (copy) {
      const message = 'Took back a newer copy of the zone from a secondary';
      draft.add({ zone: locked, cause: 'edit', message, diff: await editsToMatch(db, locked, copy) });
      // The other zones that these records concern have copies of their own, so no rule derives edits for them.
      await checkAndCommit(asPortal(db, origin.requestId), draft, FULL_APPROVAL);
    }
    for (const serial of compact(serials)) await raiseSerialAbove(db, zone, serial);
    await db.update(zonePublishing).set({ newerCopyAt: null }).where(publishingOf(zone.id));
    await runJobsNow(db, 'publish', zone.name);
    await announcePublication(db, zone.name);
  });
}

/** Nobody knows whose the zone was, so it is put on the primary as an unowned zone, which the operator can adopt. */
async function recreateOnPrimary(target: Target, server: DnsServer | undefined, name: string): Promise<void> {
  const { client, servers, settings } = target;
  const { sets } = await readRemoteSets(name, await pullCopy(target, server, name));
  const dialect = await client.dialect();
  const [[soa], others] = partition(
    sets.map((set) => toRrset(set, name, dialect)),
    ({ type }) => type === 'SOA',
  );
  if (!soa) throw new ConflictError('The secondary’s copy has no SOA record that the portal can read.');
  const found = await client.findZone(name, { rrsets: true });
  // An earlier attempt may have stopped before it enabled the SOA.
  if (found?.rrsets.some(({ type, records }) => type === 'SOA' && !records[0]?.disabled))
    throw new ConflictError('PowerDNS already has a zone with this name.');
  if (!found) {
    const transfers = { kind: 'Master', api_rectify: false, master_tsig_key_ids: [await installTransferKey(target)] };
    await client.createZone(name, transfers, [asDisabled(soa)]);
  }
  await client.setMetadata(
    name,
    'ALSO-NOTIFY',
    servers.secondaries.map(({ address }) => address),
  );
  for (const patch of await toPatches([], others, soa)) await client.patchZone(name, patch);
  await client.configureZone(name, { catalog: `${settings.CATALOG_ZONE}.`, api_rectify: true });
  // A patch makes PowerDNS rectify the zone.
  await client.patchZone(name, [{ ...soa, changetype: 'REPLACE' }]);
}

export async function decideOnCopy(
  call: Call,
  connected: Target | undefined,
  { zone: name, action }: CopyDecision,
): Promise<void> {
  requireOperator(call);
  const [{ db }, target] = [call, requireTarget(connected)];
  const [zone] = await selectServedZones(db).where(zoneNamed(name));
  const isMember = eq(catalogMembers.zoneName, name);
  const address = zone ? zone.newerCopyAt : (await db.select().from(catalogMembers).where(isMember))[0]?.keptAt;
  if (!address) throw new NotFoundError('copy on a secondary');
  const server = target.servers.secondaries.find((each) => each.address === address);

  if (zone)
    await resumePublishing(call, target, zone, action === 'take' ? await pullCopy(target, server, name) : undefined);
  else {
    if (action === 'take') await recreateOnPrimary(target, server, name);
    await db.update(catalogMembers).set({ keptAt: null }).where(isMember);
    target.onMembersChanged();
  }
  await logOperatorAction(call, {
    action: action === 'take' ? 'zone.copyTaken' : 'zone.copyDiscarded',
    name,
    after: { address },
  });
}

export async function releaseCatalog(call: Call, connected: Target | undefined): Promise<void> {
  requireOperator(call);
  const target = requireTarget(connected);
  await call.db.update(instance).set({ isRestored: false });
  await runJobsNow(call.db, 'catalog', '');
  await logOperatorAction(call, { action: 'zone.catalogPublished', name: target.settings.CATALOG_ZONE });
}

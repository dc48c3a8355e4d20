import { and, eq, gt, gte, inArray, isNull, lt } from 'drizzle-orm';
import { groupBy } from 'es-toolkit';
import { sortKey } from '../../../contract/dns/name-order';
import { absoluteName, APEX, isWithin } from '../../../contract/dns/names';
import { isZonesOwn, type SetData, setId } from '../../../contract/dns/record-sets';
import { neighbourProblem, placementProblem } from '../../../contract/dns/set-rules';
import type { Db } from '../../../db/database';
import { changedSets, changes } from '../../../db/tables/records';
import type { HostedZone } from '../../../db/zone-queries';
import { ConflictError } from '../../../modules/errors';
import { cutOf, isAddress, rebase } from '../hierarchy/delegation';
import { Draft } from '../plans/draft';
import { fits, removalOf } from '../records/diff';
import { IS_NS, loadSets, loadSetsWithin, type SetsById } from '../records/sets';
import { wildcardFor } from '../records/wildcard';
import { fullDelegation, newDelegations, planInRelative } from './delegations';

/**
 * - `new`: the subzone is being created. It also gets a copy of a wildcard that answered for its names.
 * - `filled`: it is being created from a file, and the parent's records replace its own.
 * - `recovered`: like `filled`, and it also loses the records that were deleted from the parent since its own deletion.
 * - `repair`: it is already served, so its own records stay, and hidden ones that conflict with them are dropped.
 */
export type AttachMode = 'new' | 'filled' | 'recovered' | 'repair';

function assertMovable(parent: HostedZone, cut: string, current: SetsById): void {
  const unmanaged = parent.unmanaged.find(({ name }) => isWithin(name, cut));
  if (unmanaged)
    throw new ConflictError(
      `${parent.name} has ${unmanaged.name} ${unmanaged.type} on PowerDNS, which the portal does not manage and cannot move. Remove it there first.`,
      'name',
    );
  if (current.has(`${cut} CNAME`))
    throw new ConflictError(
      `${cut} is a CNAME in ${parent.name}, and a zone cannot have a CNAME at its apex. Replace it with other records first.`,
      'name',
    );
}

/** Adds `incoming` to a zone's record sets. In a conflict, `incomingWins` says which of the two is dropped. */
function merge(zone: HostedZone, own: SetsById, incoming: SetData[], incomingWins: boolean): SetData[] {
  const ownAt = new Map(Object.entries(groupBy([...own.values()], ({ name }) => `.${name}`)));
  return incoming.flatMap((set) => {
    const conflicts = (ownAt.get(`.${set.name}`) ?? []).filter(
      (other) => other.type === set.type || neighbourProblem(set, [other.type], {}),
    );
    if (incomingWins) return [...conflicts.map(removalOf), set];
    return conflicts.length === 0 && fits(zone, new Map(), [set]) ? [set] : [];
  });
}

async function takeFromParent(
  { db, warnings }: Draft,
  subzone: HostedZone,
  parent: HostedZone,
  mode: AttachMode,
): Promise<{ current: SetsById; incoming: SetData[] }> {
  const cut = cutOf(subzone.name, parent.name);
  const current = await loadSetsWithin(db, parent.id, cut);
  if (mode !== 'repair') assertMovable(parent, cut, current);

  const isDelegation = ({ name, type }: SetData): boolean => name === cut && (type === 'NS' || type === 'DS');
  const incoming = [...current.values()]
    .filter((set) => !isDelegation(set))
    .map((set): SetData => rebase(set, parent.name, subzone.name))
    .filter((set) => !placementProblem(set));

  if (mode === 'new' && current.size === 0) {
    for (const set of await wildcardFor(db, parent, cut)) {
      incoming.push({ ...set, name: '*' });
      if (set.type !== 'CNAME') incoming.push({ ...set, name: APEX });
      else
        warnings.push(
          `The wildcard CNAME in ${parent.name} no longer answers for ${subzone.name} itself, because a zone cannot have a CNAME at its apex.`,
        );
    }
  }
  if (mode !== 'repair' && current.has(`${cut} NS`))
    warnings.push(
      `${subzone.name} is already delegated in ${parent.name}. This zone’s nameservers replace that delegation.`,
    );
  return { current, incoming };
}

/** The parent keeps the addresses of nameservers that its other NS records name, since they are glue. */
async function releaseToSubzone(db: Db, parent: HostedZone, cut: string, current: SetsById): Promise<SetData[]> {
  const others = [...(await loadSets(db, parent.id, IS_NS)).values()];
  const hosts = new Set(others.filter(({ name }) => !isWithin(name, cut)).flatMap(({ values }) => values));
  return [...current.values()]
    .filter((set) => !isAddress(set) || !hosts.has(absoluteName(set.name, parent.name)))
    .map(removalOf);
}

/** Those of a deleted zone's record sets that its parent has had since, and has lost. */
async function deletedMeanwhile(
  db: Db,
  zone: HostedZone,
  own: SetsById,
  parent: HostedZone,
  current: SetsById,
): Promise<SetData[]> {
  const cut = sortKey(cutOf(zone.name, parent.name));
  const deleted = await db
    .select({ name: changedSets.name, type: changedSets.type })
    .from(changes)
    .innerJoin(changedSets, eq(changedSets.changeId, changes.id))
    .where(
      and(
        eq(changes.zoneId, parent.id),
        gt(changes.id, zone.revision),
        inArray(changes.cause, ['edit', 'ptr']),
        gte(changedSets.sortKey, cut),
        lt(changedSets.sortKey, `${cut}!`),
        gte(changes.createdAt, zone.deletedAt ?? new Date()),
        isNull(changedSets.after),
      ),
    );
  return deleted
    .filter((key) => !current.has(setId(key)))
    .flatMap((key) => own.get(setId(rebase(key, parent.name, zone.name))) ?? [])
    .filter((set) => !isZonesOwn(set));
}

/**
 * Plans to fit a zone in between its relatives. On one nameserver a zone takes over every name below it, so it gets the
 * parent's records for those names, the parent gets a delegation, and the zone delegates to its own subzones.
 */
export async function planAttachment(draft: Draft, zone: HostedZone, mode: AttachMode): Promise<void> {
  const { db } = draft;
  const found = await draft.parentOf(zone.name);
  const parent = found && (await draft.lock(found));
  const subzones = mode === 'repair' ? [] : await draft.subzonesOf(zone.name);
  if (!parent && subzones.length === 0) return;

  const own = await draft.allSets(zone);
  const taken = parent && (await takeFromParent(draft, zone, parent, mode));
  const incoming = [...(await newDelegations(draft, subzones, zone)), ...(taken?.incoming ?? [])];
  const outdated =
    parent && taken && mode === 'recovered' ? await deletedMeanwhile(db, zone, own, parent, taken.current) : [];
  planInRelative(draft, own, [...outdated.map(removalOf), ...merge(zone, own, incoming, mode !== 'repair')], {
    zone,
    cause: 'move',
    message: parent ? `Moved records from ${parent.name}` : 'Delegated its subzones',
  });
  if (!parent || !taken) return;

  const released = await releaseToSubzone(db, parent, cutOf(zone.name, parent.name), taken.current);
  const delegation = fullDelegation(zone, await draft.nameserversOf(zone), parent, taken.current);
  planInRelative(draft, taken.current, [...released, ...delegation], {
    zone: parent,
    cause: 'delegation',
    message: `Delegated ${zone.name}`,
    waitsFor: zone.name,
  });
  // The parent loses control of these names even if it has the right delegation already, so its review still applies.
  if (mode !== 'repair' && draft.changesIn(parent).length === 0) draft.addStep({ kind: 'yieldNames', zones: [parent] });
}

import { and } from 'drizzle-orm';
import { difference, uniq } from 'es-toolkit';
import { absoluteName } from '../../../contract/dns/names';
import { isZonesOwn, type SetData } from '../../../contract/dns/record-sets';
import { isAnyOf } from '../../../db/rows';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import { type HostedZone, selectHostedZones } from '../../../db/zone-queries';
import { cutOf, isAddress, rebase } from '../hierarchy/delegation';
import { ancestorsOf } from '../hierarchy/relatives';
import { Draft } from '../plans/draft';
import { removalOf } from '../records/diff';
import type { SetsById } from '../records/sets';
import { newDelegations, planInRelative, pointsTo } from './delegations';

/** The parent's record sets that delegate to a subzone: NS, DS and glue. Empty if it is delegated elsewhere. */
async function delegationIn(draft: Draft, parent: ZoneRow, current: SetsById, subzone: ZoneRow): Promise<SetData[]> {
  const cut = cutOf(subzone.name, parent.name);
  const nameservers = current.get(`${cut} NS`);
  if (!nameservers || !(await pointsTo(draft, nameservers, subzone))) return [];
  const own = (await draft.setsAt(parent, [])).get('@ NS')?.values ?? [];
  const glue = difference(nameservers.values, own);
  return [...current.values()].filter((set) =>
    isAddress(set)
      ? glue.includes(absoluteName(set.name, parent.name))
      : set.name === cut && ['NS', 'DS'].includes(set.type),
  );
}

/** Plans the change to a parent whose subzone is deleted. It takes over the subzone's own subzones. */
async function planDetachment(
  draft: Draft,
  subzone: HostedZone,
  parent: HostedZone,
  moveRecords: boolean,
): Promise<void> {
  const current = await draft.setsWithin(parent, cutOf(subzone.name, parent.name));
  const wanted = [
    ...(await delegationIn(draft, parent, current, subzone)).map(removalOf),
    ...(await newDelegations(draft, await draft.subzonesOf(subzone.name), parent)),
  ];
  if (moveRecords) {
    for (const set of (await draft.allSets(subzone)).values())
      if (!isZonesOwn(set)) wanted.push(rebase(set, subzone.name, parent.name));
    if (subzone.unmanaged.length > 0) draft.warnings.push('Records that the portal does not manage are not moved.');
  }
  planInRelative(draft, current, wanted, {
    zone: parent,
    cause: moveRecords ? 'move' : 'delegation',
    message: moveRecords ? `Moved records back from ${subzone.name}` : `Removed the delegation of ${subzone.name}`,
  });
}

/** Plans the changes to the parents of the zones that a plan deletes. */
export async function planDetachments(draft: Draft, deleted: HostedZone[], moveRecords: boolean): Promise<void> {
  const isAbove = isAnyOf(zones.name, uniq(deleted.flatMap(({ name }) => ancestorsOf(name))), 'text');
  const remaining = draft.afterSteps(await selectHostedZones(draft.db).where(and(NOT_DELETED, isAbove)), () => false);
  const byName = new Map(remaining.map((zone) => [zone.name, zone]));
  for (const subzone of deleted) {
    const [parent] = ancestorsOf(subzone.name).flatMap((name) => byName.get(name) ?? []);
    if (parent) await planDetachment(draft, subzone, await draft.lock(parent), moveRecords);
  }
}

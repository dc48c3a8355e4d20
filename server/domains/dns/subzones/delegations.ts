import type { SetData } from '../../../contract/dns/record-sets';
import type { ZoneRow } from '../../../db/tables/zones';
import type { HostedZone } from '../../../db/zone-queries';
import { ConflictError, ValidationError } from '../../../modules/errors';
import { cutOf, delegationOf, dsFor, type SignedZone } from '../hierarchy/delegation';
import { Draft } from '../plans/draft';
import type { ZoneChange } from '../plans/plan';
import { fits, planSets } from '../records/diff';
import type { SetsById } from '../records/sets';

/** The NS, glue and DS record sets that a parent should have for a subzone, given the parent's current record sets. */
export const fullDelegation = (
  subzone: SignedZone,
  sets: Map<string, SetData>,
  parent: SignedZone,
  current: SetsById,
): SetData[] => [
  ...delegationOf(subzone.name, sets, parent.name),
  dsFor(subzone, parent, current.get(`${cutOf(subzone.name, parent.name)} DS`)),
];

/** The record sets with which `parent` delegates to these zones, which have no delegation there yet. */
export async function newDelegations(draft: Draft, subzones: HostedZone[], parent: SignedZone): Promise<SetData[]> {
  const sets: SetData[] = [];
  for (const subzone of subzones)
    sets.push(...fullDelegation(subzone, await draft.nameserversOf(subzone), parent, new Map()));
  return sets.filter(({ values }) => values.length > 0);
}

/** Plans to write `wanted` into a zone. A conflict with the zone's other records refuses the whole plan. */
export function planInRelative(
  draft: Draft,
  current: SetsById,
  wanted: SetData[],
  change: Omit<ZoneChange, 'diff'>,
): void {
  try {
    draft.add({ ...change, diff: planSets(draft.sized(change.zone), current, wanted) });
  } catch (error) {
    throw error instanceof ValidationError
      ? new ConflictError(`In ${change.zone.name}: ${error.message}`, 'name')
      : error;
  }
}

/** Plans to bring the parent's DS record set in line with a subzone's keys. Returns the parent, if there is one. */
export async function planDs(draft: Draft, subzone: HostedZone): Promise<HostedZone | undefined> {
  const found = await draft.parentOf(subzone.name);
  if (!found) return undefined;
  const parent = await draft.lock(found);
  const cut = cutOf(subzone.name, parent.name);
  const current = await draft.setsAt(parent, [{ name: cut }]);
  const ds = dsFor(subzone, parent, current.get(`${cut} DS`));
  const isRemoval = ds.values.length === 0;
  // A DS record is valid only beside a delegation. A missing delegation is one of the parent's findings.
  const delegation = current.get(`${cut} NS`);
  if (!delegation || !fits(parent, current, [ds]) || !(await pointsTo(draft, delegation, subzone))) return parent;
  planInRelative(draft, current, [ds], {
    zone: parent,
    cause: 'delegation',
    message: `${isRemoval ? 'Removed' : 'Updated'} the DS record of ${subzone.name}`,
    waitsFor: isRemoval ? undefined : subzone.name,
  });
  return parent;
}

/** False if the delegation was pointed at other nameservers, for example to move the subzone to another provider. */
export async function pointsTo(draft: Draft, delegation: SetData, subzone: ZoneRow): Promise<boolean> {
  const own = (await draft.setsAt(subzone, [])).get('@ NS')?.values ?? [];
  return delegation.values.some((host) => own.includes(host));
}

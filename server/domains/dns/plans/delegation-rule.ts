import { sortBy, uniqBy } from 'es-toolkit';
import { isReverseZone } from '../../../contract/dns/name-order';
import { absoluteName, ownerOf } from '../../../contract/dns/names';
import { setId, type SetKey } from '../../../contract/dns/record-sets';
import type { HostedZone } from '../../../db/zone-queries';
import { delegationOf, glueHosts, isAddress } from '../hierarchy/delegation';
import { desiredSet, fits, netDiff, planSets } from '../records/diff';
import { Draft } from './draft';

const isApexNs = (set: SetKey): boolean => setId(set) === '@ NS';

/** The hosts that were or will be a zone's glue, or undefined if its changes touch neither them nor its NS records. */
async function affectedGlue(draft: Draft, zone: HostedZone): Promise<string[] | undefined> {
  // Creating a zone and moving its records see to the delegation themselves.
  const own = draft.changesIn(zone).filter(({ cause }) => cause === 'edit' || cause === 'delegation');
  const diff = netDiff(own.map((change) => change.diff)).filter((set) => isApexNs(set) || isAddress(set));
  if (diff.length === 0) return undefined;
  const nameservers = (await draft.setsAt(zone, [])).get('@ NS')?.values ?? [];
  const hosts = glueHosts(zone.name, [...(diff.find(isApexNs)?.before?.values ?? []), ...nameservers]);
  return diff.some((set) => isApexNs(set) || hosts.includes(absoluteName(set.name, zone.name))) ? hosts : undefined;
}

/** Returns the parent, if this changes it. */
async function updateParent(draft: Draft, subzone: HostedZone): Promise<HostedZone | undefined> {
  const hosts = await affectedGlue(draft, subzone);
  const found = hosts && (await draft.parentOf(subzone.name));
  if (!hosts || !found) return undefined;
  const parent = await draft.lock(found);
  const oldGlue = hosts.flatMap((host) =>
    (['A', 'AAAA'] as const).map((type) => desiredSet({ name: ownerOf(host, parent.name), type }, null)),
  );
  const wanted = [...oldGlue, ...delegationOf(subzone.name, await draft.nameserversOf(subzone), parent.name)];
  const current = await draft.setsAt(parent, wanted);
  if (!fits(parent, current, wanted)) {
    draft.warnings.push(
      `The delegation of ${subzone.name} is not updated, because another record in its parent is in the way.`,
    );
    return undefined;
  }
  draft.add({
    zone: parent,
    cause: 'delegation',
    message: `Updated the delegation of ${subzone.name}`,
    diff: planSets(draft.sized(parent), current, wanted),
    waitsFor: subzone.name,
  });
  return parent;
}

/** Keeps each parent's NS and glue records in step with its subzones. A parent's new glue may concern its own parent. */
export async function followDelegations(draft: Draft): Promise<void> {
  const inLockOrder = (zones: HostedZone[]): HostedZone[] =>
    sortBy(
      uniqBy(zones, ({ id }) => id),
      [({ name }) => Number(isReverseZone(name)), ({ name }) => -name.length, 'name'],
    );
  let waiting = inLockOrder(draft.changes.map(({ zone }) => zone));
  for (let zone = waiting.shift(); zone; zone = waiting.shift()) {
    const parent = await updateParent(draft, zone);
    if (parent) waiting = inLockOrder([...waiting, parent]);
  }
}

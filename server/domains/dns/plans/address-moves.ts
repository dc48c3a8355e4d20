import { groupBy, sortBy } from 'es-toolkit';
import { absoluteName, isWithin, ownerOf } from '../../../contract/dns/names';
import { setId, type SetKey } from '../../../contract/dns/record-sets';
import { onlyRow } from '../../../db/rows';
import type { HostedZone } from '../../../db/zone-queries';
import { forEachInTurns } from '../../../modules/turns';
import { isAddress } from '../hierarchy/delegation';
import { zonesBelow } from '../hierarchy/relatives';
import { isWildcard } from '../records/automatic-ptr';
import { Draft } from './draft';
import { diffsByZone, type ZoneDiff } from './plan';

/** A name that gains or loses an address, or keeps it with another TTL. */
export interface AddressMove {
  zone: HostedZone;
  address: string;
  /** The absolute name. */
  target: string;
  /** Each TTL is undefined while the name does not have the address. */
  oldTtl?: number;
  newTtl?: number;
}

/** What a plan does to the records of zones with `autoPtr`. Glue, and records that only change zones, are left out. */
async function editsWithPtrs(draft: Draft): Promise<ZoneDiff[]> {
  const edits = diffsByZone(draft.changes.filter(({ zone, cause }) => zone.autoPtr && cause === 'edit'));
  for (const { kind, zones, details } of draft.steps) {
    const isGain = kind === 'recoverZone';
    if (!isGain && (kind !== 'deleteZone' || details?.moveRecords)) continue;
    for (const zone of zones.filter(({ autoPtr }) => autoPtr)) {
      const sets = [...(await draft.allSets(zone)).values()];
      edits.push({
        zone,
        diff: sets.map((set) => ({ ...set, before: isGain ? null : set, after: isGain ? set : null })),
      });
    }
  }
  return sortBy(edits, [({ zone }) => zone.name]);
}

/** In an order that does not depend on the order in which the plan's zones were given. */
export async function addressMovesIn(draft: Draft): Promise<AddressMove[]> {
  const moves: AddressMove[] = [];
  for (const { zone, diff } of await editsWithPtrs(draft))
    await forEachInTurns(diff, ({ before, after, ...key }) => {
      if (!isAddress(key) || isWildcard(key)) return;
      const [had, has] = [new Set(before?.values), new Set(after?.values)];
      for (const address of new Set([...had, ...has])) {
        const [oldTtl, newTtl] = [
          had.has(address) ? before?.ttl : undefined,
          has.has(address) ? after?.ttl : undefined,
        ];
        const isKept = oldTtl !== undefined && newTtl !== undefined;
        if (!isKept || (draft.raisesTtls && oldTtl !== newTtl))
          moves.push({ zone, address, target: absoluteName(key.name, zone.name), oldTtl, newTtl });
      }
    });
  return moves;
}

/** Those of the losses that only remove a copy, such as glue, of an address that a subzone goes on serving. */
export async function servedBySubzones(draft: Draft, losses: AddressMove[]): Promise<Set<AddressMove>> {
  const served = new Set<AddressMove>();
  for (const own of Object.values(groupBy(losses, ({ zone }) => zone.id))) {
    const { name } = onlyRow(own).zone;
    const below = draft.afterSteps(await zonesBelow(draft.db, name), (zone) => zone.name.endsWith(`.${name}`));
    for (const subzone of below) {
      const inside = own.filter(({ target }) => isWithin(target, `${subzone.name}.`));
      if (inside.length === 0) continue;
      const keyOf = ({ target, address }: AddressMove): SetKey => ({
        name: ownerOf(target, subzone.name),
        type: address.includes(':') ? 'AAAA' : 'A',
      });
      const sets = await draft.setsAt(subzone, inside.map(keyOf));
      for (const loss of inside) if (sets.get(setId(keyOf(loss)))?.values.includes(loss.address)) served.add(loss);
    }
  }
  return served;
}

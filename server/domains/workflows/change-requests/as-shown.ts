import { isEqual } from 'es-toolkit';
import type { Call, Clearance } from '../../../context';
import type { SetDiff } from '../../../contract/changes';
import { setId } from '../../../contract/dns/record-sets';
import type { Operation } from '../../../contract/proposals';
import type { ZoneRow } from '../../../db/tables/zones';
import { ConflictError, ReviewRequiredError } from '../../../modules/errors';
import { runOperation } from './operations';
import type { Write } from './plan';
import { setsOf } from './rights';
import type { Loaded, Part } from './store';

/* A review covers only what the request showed. Its side effects are worked out again when it applies, and may differ. */

const outOfDate = (): ConflictError =>
  new ConflictError('The zones have changed, so it would no longer do what it shows.');

const partIn = ({ parts }: Loaded, zone: ZoneRow): Part | undefined => parts.find(({ zoneId }) => zoneId === zone.id);

/** In a zone that requires review, lets through only the record sets that the request shows. */
export const onlyShown =
  (loaded: Loaded): Clearance['allows'] =>
  (zone, diff = []) => {
    if (!zone.requireReview) return true;
    const part = partIn(loaded, zone);
    const shown = new Set(part && setsOf(part).map(setId));
    return diff.every((set) => shown.has(setId(set)));
  };

/** Runs `work`, and returns each write that it asked to make. */
async function writesOf(
  call: Call,
  work: (call: Call) => Promise<unknown>,
): Promise<(Write & { isAllowed: boolean })[]> {
  const writes: (Write & { isAllowed: boolean })[] = [];
  const allows: Clearance['allows'] = (zone, diff) => {
    const isAllowed = call.clearance?.allows(zone, diff) ?? false;
    writes.push({ zone, diff, isAllowed });
    return isAllowed;
  };
  await work({ ...call, clearance: { ...call.clearance, allows } });
  return writes;
}

/** If this throws, the caller must roll back what `edit` wrote. */
export async function editAsShown(call: Call, loaded: Loaded, edit: (call: Call) => Promise<void>): Promise<void> {
  const isShown = onlyShown(loaded);
  for (const { zone, diff, isAllowed } of await writesOf(call, edit)) {
    if (loaded.request.emergencyReason || !partIn(loaded, zone)) continue;
    if (!isShown(zone, diff)) throw outOfDate();
    // A PTR record that is refused stops no edit by itself, but a request applies in all its zones or in none.
    if (!isAllowed) throw new ReviewRequiredError(zone.name);
  }
}

/** If this throws, the caller must roll back what the operation wrote. */
export async function operateAsShown(call: Call, loaded: Loaded, org: string, operation: Operation): Promise<void> {
  const effects = new Map<string, SetDiff[]>();
  for (const { zone, diff = [] } of await writesOf(call, (inner) => runOperation(inner, org, operation))) {
    // Another zone may have taken the name since. A zone that the request creates gets its ID only now.
    if (operation.kind !== 'createZone' && !partIn(loaded, zone)) throw outOfDate();
    effects.set(zone.name, [...(effects.get(zone.name) ?? []), ...diff]);
  }
  if (!isEqual(effects, new Map(loaded.parts.map((part) => [part.zoneName, part.effects])))) throw outOfDate();
}

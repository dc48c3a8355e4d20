import { union } from 'es-toolkit';
import type { Approval } from '../../../context';
import { setId } from '../../../contract/dns/record-sets';
import { ConflictError } from '../../../modules/errors';
import { digestOfDiff } from '../../dns/plans/digest';
import { type Plan, recordsChangedBy, zonesOfSteps } from '../../dns/plans/plan';
import { netDiff } from '../../dns/records/diff';
import { setsOf } from './rights';
import type { RequestWithParts } from './store';

/* A review covers only what the request showed. The rules run again when it applies, and may derive other edits then. */

const outOfDate = (): ConflictError =>
  new ConflictError('The zones have changed, so it would no longer do what it shows.');

/** In a zone that requires review, covers only the record sets that the request shows. */
export function onlyShown({ request, parts }: RequestWithParts): Approval {
  const shownIn = new Map(parts.map((part) => [part.zoneId, new Set(setsOf(part).map(setId))]));
  return {
    changeRequestId: request.id,
    covers: (zone, sets = []) => !zone.requireReview || sets.every((set) => shownIn.get(zone.id)?.has(setId(set))),
  };
}

/**
 * For planning. A rule leaves out a PTR record that is not approved, but a request applies in all its zones or in none.
 * So it is planned as if all its zones were approved, and the check before the commit finds those that are not.
 */
export function assumingApproval({ parts }: RequestWithParts, approval: Approval): Approval {
  const zoneIds = new Set(parts.map(({ zoneId }) => zoneId));
  return { covers: (zone, sets) => zoneIds.has(zone.id) || approval.covers(zone, sets) };
}

export function assertEditsAsShown(plan: Plan, stored: RequestWithParts): void {
  if (stored.request.emergencyReason) return;
  const [shown, zoneIds] = [onlyShown(stored), new Set(stored.parts.map(({ zoneId }) => zoneId))];
  if (plan.changes.some(({ zone, diff }) => zoneIds.has(zone.id) && !shown.covers(zone, diff))) throw outOfDate();
}

/** An operation must do exactly what it showed. Only PTR records in zones that it did not touch then may be new. */
export async function assertOperationAsShown(plan: Plan, { parts }: RequestWithParts): Promise<void> {
  const partNamed = new Map(parts.map((part) => [part.zoneName, part]));
  const changes = plan.changes.filter(({ zone, cause }) => cause !== 'ptr' || partNamed.has(zone.name));
  const diffs = new Map(recordsChangedBy({ ...plan, changes }).map(({ zone, diff }) => [zone.name, diff]));
  const touched = [...changes.map(({ zone }) => zone), ...plan.steps.flatMap(({ zones }) => zones)];
  // Another zone may have taken a name since. A zone that the request creates gets its ID only now.
  const added = new Set(zonesOfSteps(plan, 'createZone', 'recoverZone', 'yieldNames'));
  if (touched.some((zone) => !added.has(zone) && partNamed.get(zone.name)?.zoneId !== zone.id)) throw outOfDate();
  const names = new Set(touched.map(({ name }) => name));
  for (const name of union([...partNamed.keys()], [...diffs.keys()])) {
    // Each record set may be in a stored part twice, if the operation writes it twice.
    const shown = netDiff([partNamed.get(name)?.effects ?? [], []]);
    if (!names.has(name) || (await digestOfDiff(shown)) !== (await digestOfDiff(diffs.get(name) ?? [])))
      throw outOfDate();
  }
}

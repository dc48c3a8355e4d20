import type { Finding } from '../../../contract/findings';
import type { ZoneRow } from '../../../db/tables/zones';
import { withDelegations } from '../health/examination';
import { newFindingsInZones } from '../health/new-findings';
import { Draft } from './draft';
import { diffsByZone, zonesOfSteps } from './plan';

/** The findings that a plan would add, by zone ID. By default, only for the zones that the caller may read whole. */
export async function findingsOf(
  draft: Draft,
  isWanted: (zone: ZoneRow) => boolean = (zone) => draft.may(zone, 'records.read'),
): Promise<Map<string, Finding[]>> {
  const added = new Set(zonesOfSteps(draft, 'createZone', 'recoverZone'));
  const changed = diffsByZone([...draft.changes, ...[...added].map((zone) => ({ zone, diff: [] }))]);
  const diffIn = new Map(changed.map(({ zone, diff }) => [zone.id, diff]));
  return newFindingsInZones(
    draft.db,
    changed
      .filter(({ zone }) => isWanted(zone))
      .map(({ zone, diff }) => ({
        zone,
        diff,
        isNew: added.has(zone),
        subzones: async () =>
          withDelegations(zone, await draft.subzonesOf(zone.name), (subzone) => draft.nameserversOf(subzone)),
      })),
    // While zones come and go, the stored ones do not say which of them answers for a target.
    draft.steps.length === 0 ? ({ id }) => diffIn.get(id) ?? [] : undefined,
  );
}

import { difference } from 'es-toolkit';
import type { Finding } from '../../../contract/findings';
import type { ZoneRow } from '../../../db/tables/zones';
import { withDelegations } from '../health/examination';
import type { OutsideTarget } from '../health/examine';
import { targetsOf } from '../health/name-rules';
import { newFindingsInZones } from '../health/new-findings';
import { findDangling } from '../health/target-findings';
import { Draft } from './draft';
import { diffsByZone, type ZoneDiff, zonesOfSteps } from './plan';

/** A large import is not looked up in full. Its other findings follow once it is saved. */
const MOST_TARGETS = 1000;

/** The targets that a plan adds, and that are missing from another zone of the organization. */
async function danglingIn({ db }: Draft, changed: ZoneDiff[]): Promise<Map<{ zoneId: string }, Finding>> {
  const targets: (OutsideTarget & { zoneId: string })[] = [];
  for (const { zone, diff } of changed)
    for (const { name, type, before, after } of diff) {
      if (targets.length >= MOST_TARGETS) break;
      const [had, has] = [
        targetsOf({ type, values: before?.values ?? [] }),
        targetsOf({ type, values: after?.values ?? [] }),
      ];
      targets.push(...difference(has, had).map((target) => ({ zoneId: zone.id, name, type, target })));
    }
  const diffIn = new Map(changed.map(({ zone, diff }) => [zone.id, diff]));
  return findDangling(db, changed[0]?.zone.organizationId ?? '', targets, ({ id }) => diffIn.get(id) ?? []);
}

/** The findings that a plan would add, by zone ID. By default, only for the zones that the caller may read whole. */
export async function findingsOf(
  draft: Draft,
  isWanted: (zone: ZoneRow) => boolean = (zone) => draft.may(zone, 'records.read'),
): Promise<Map<string, Finding[]>> {
  const added = new Set(zonesOfSteps(draft, 'createZone', 'recoverZone'));
  const changed = diffsByZone([...draft.changes, ...[...added].map((zone) => ({ zone, diff: [] }))]);
  const findings = await newFindingsInZones(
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
  );
  // While zones come and go, the stored ones do not say which of them answers for a target.
  if (draft.steps.length === 0)
    for (const [{ zoneId }, finding] of await danglingIn(draft, changed)) findings.get(zoneId)?.unshift(finding);
  return findings;
}

import { groupBy } from 'es-toolkit';
import type { PlanPreview, PtrOutcome } from '../../../contract/changes';
import type { Finding } from '../../../contract/findings';
import { sampleOf, summarize } from '../records/diff';
import { Draft } from './draft';
import { type Plan, recordsChangedBy, type ZoneDiff } from './plan';

const MOST_OF_EACH_OUTCOME = 100;

export const samplePtrOutcomes = ({ ptr }: Plan): PtrOutcome[] =>
  Object.values(groupBy(ptr, ({ outcome }) => outcome)).flatMap((group) => group.slice(0, MOST_OF_EACH_OUTCOME));

/** What the caller may see of these diffs. Someone who adds or removes a zone is told how much its relatives change. */
export function presentDiffs(
  draft: Draft,
  diffs: ZoneDiff[],
  findings?: Map<string, Finding[]>,
): PlanPreview['changes'] {
  return diffs.flatMap(({ zone, diff }) => {
    const seesAll = draft.may(zone, 'records.read');
    const readable = seesAll ? diff : diff.filter((set) => draft.may(zone, 'records.read', set));
    const isCounted = draft.steps.length > 0 && draft.changesIn(zone).some(({ cause }) => cause !== 'ptr');
    const counted = isCounted ? diff : readable;
    return counted.length > 0
      ? [
          {
            zone: zone.name,
            summary: summarize(counted),
            diff: sampleOf(readable),
            findings: (seesAll && findings?.get(zone.id)) || [],
          },
        ]
      : [];
  });
}

export function presentPlan(draft: Draft, digest: string, findings?: Map<string, Finding[]>): PlanPreview {
  // Every new zone starts with the same SOA and NS records.
  const changes = draft.changes.filter(({ cause }) => cause !== 'creation');
  return {
    changes: presentDiffs(draft, recordsChangedBy({ changes, steps: draft.steps }), findings),
    ptr: samplePtrOutcomes(draft),
    warnings: draft.warnings,
    digest,
  };
}

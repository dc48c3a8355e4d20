import { sumBy } from 'es-toolkit';
import type { Approval } from '../../../context';
import type { Edit, SetDiff } from '../../../contract/changes';
import { setId } from '../../../contract/dns/record-sets';
import { type Proposal, REQUEST_LIMITS } from '../../../contract/proposals';
import type { Db } from '../../../db/database';
import type { HostedZone } from '../../../db/zone-queries';
import { ReviewRequiredError } from '../../../modules/errors';
import { loadSetsInZones, type SetsById } from '../records/sets';
import { type Plan, zonesOfSteps } from './plan';

/** The edit that gives a record set the content `after`. */
export const editOf = ({ name, type, after }: Omit<SetDiff, 'before'>, current?: SetsById): Edit => ({
  name,
  type,
  values: [],
  ...after,
  baseVersion: current?.get(setId({ name, type }))?.version ?? null,
});

/** A plan as the body of a change request. Undefined if no request can do what it does. */
async function proposalOf(db: Db, { operation, steps, changes }: Plan): Promise<Proposal | undefined> {
  if (operation) return { operation };
  const edits = changes.filter(({ cause }) => cause === 'edit');
  if (steps.length > 0 || sumBy(edits, ({ diff }) => diff.length) > REQUEST_LIMITS.edits) return undefined;
  const setsIn = await loadSetsInZones(
    db,
    edits.map(({ zone, diff }) => ({ zoneId: zone.id, keys: diff })),
  );
  return {
    zones: edits.map(({ zone, diff, templateUses }) => ({
      name: zone.name,
      edits: diff.map((entry) => editOf(entry, setsIn(zone.id))),
      templateUses: templateUses?.length ? templateUses : undefined,
      merge: true,
    })),
  };
}

/** The rule of `requireReview`, for every write. A zone that the plan creates is reviewed through its parent. */
export async function assertReviewed(db: Db, plan: Plan, approval: Approval): Promise<void> {
  const created = new Set(zonesOfSteps(plan, 'createZone'));
  const writes: { zone: HostedZone; diff?: SetDiff[] }[] = [
    ...plan.steps.flatMap(({ zones }) => zones.map((zone) => ({ zone }))),
    ...plan.changes,
  ];
  const refused = writes.find(({ zone, diff }) => !created.has(zone) && !approval.covers(zone, diff));
  if (refused) throw new ReviewRequiredError(refused.zone.name, await proposalOf(db, plan));
}

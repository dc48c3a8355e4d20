import { type Call, inTransaction } from '../../../context';
import type { PlanQuery } from '../../../contract/changes';
import { isReverseZone } from '../../../contract/dns/reverse-zones';
import type { MissingPtrs, MissingPtrsResult } from '../../../contract/missing-ptrs';
import { BadRequestError } from '../../../modules/errors';
import { enterZone } from '../../core/access/enter';
import { readableRecords } from '../../core/access/visibility';
import { holdersIn } from '../hierarchy/address-holders';
import { draftFor } from '../plans/draft';
import { finishWithPreviewField } from '../plans/finish';
import { automaticPtr, isTaken, isWildcard } from '../records/automatic-ptr';
import { planSets } from '../records/diff';

/** Gives each address that has no PTR record one for its first name, among the records that the caller may read. */
export function createMissingPtrs(
  outer: Call,
  zoneName: string,
  options: MissingPtrs & PlanQuery,
): Promise<MissingPtrsResult> {
  return inTransaction(outer, async (call) => {
    const access = await enterZone(call, zoneName, 'records.write');
    if (!isReverseZone(zoneName)) throw new BadRequestError(`${zoneName} is not a reverse zone.`);
    const draft = draftFor(call, access);
    const zone = await draft.lock(access.zone);
    const current = await draft.allSets(zone);
    const holders = await holdersIn(call.db, zone.organizationId, [zone], readableRecords(access.grants));
    const missing = [...(holders.get(zone.id) ?? [])].flatMap(([name, all]) => {
      const first = all.find((holder) => !isWildcard(holder));
      return first && !current.has(`${name} PTR`) && !isTaken(zone, current, name)
        ? [automaticPtr(name, first.target, first.ttl)]
        : [];
    });
    const diff = planSets(zone, current, missing);
    return finishWithPreviewField(call, draft, { zone, diff, message: 'Created the missing PTR records' }, options);
  });
}

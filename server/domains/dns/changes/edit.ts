import { type Call, inTransaction } from '../../../context';
import type { ChangeResult, NewChange } from '../../../contract/changes';
import { enterZone } from '../../core/access/enter';
import { exemptionsOf } from '../../core/access/review';
import { draftFor } from '../plans/draft';
import { type EditOptions, finishEdit } from '../plans/finish';
import { firstResult } from '../records/idempotency';
import { assertUnchanged, planEdits, readEdits } from './plan-edits';

export function editRecords(
  outer: Call,
  zoneName: string,
  { edits: typed, message = '' }: NewChange,
  options: EditOptions & { lastWriterWins?: boolean },
): Promise<ChangeResult> {
  return inTransaction(outer, async (call) => {
    const access = await enterZone(call, zoneName);
    const edits = await readEdits(access, typed, zoneName);
    const draft = draftFor(call, access, exemptionsOf(access.grants));
    const zone = await draft.lock(access.zone);
    const { idempotency } = options;
    const repeated = await firstResult(call.db, zone.id, idempotency);
    if (repeated) return repeated;

    const current = await draft.setsAt(zone, edits);
    // PowerDNS's API has no record set versions, so its clients cannot send a base version.
    if (!options.lastWriterWins) assertUnchanged(edits, current);
    return finishEdit(
      call,
      draft,
      { zone, message, idempotency, diff: await planEdits(access, zone, current, edits) },
      options,
    );
  });
}

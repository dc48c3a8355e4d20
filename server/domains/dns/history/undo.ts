import { and, eq, gt, isNull, type SQL } from 'drizzle-orm';
import { type Call, inTransaction } from '../../../context';
import type { SetDiff } from '../../../contract/changes';
import { mergeSet } from '../../../contract/dns/merge';
import { sameSet, setId, type SetKey } from '../../../contract/dns/record-sets';
import type { Restore, UndoResult } from '../../../contract/history';
import type { UseDiff } from '../../../contract/template-uses';
import { listSome } from '../../../contract/text';
import { changedSets, changes } from '../../../db/tables/records';
import type { ZoneRow } from '../../../db/tables/zones';
import { BadRequestError, ConflictError } from '../../../modules/errors';
import { mapInTurns } from '../../../modules/turns';
import { enterZone, type InZone, may, requirePermission } from '../../core/access/enter';
import { exemptionsOf } from '../../core/access/review';
import { assertRevision } from '../plans/digest';
import { Draft, draftFor } from '../plans/draft';
import { type EditOptions, finishEdit } from '../plans/finish';
import { desiredSet, planChange, sampleOf, type Wanted } from '../records/diff';
import { firstResult } from '../records/idempotency';
import { contentsAt } from '../records/past';
import { diffColumns, type SetsById } from '../records/sets';
import { undoneUses, usesUndoneSince } from '../records/template-uses';
import { findChange } from './list';

interface Undo {
  message: string;
  wanted: Wanted[];
  current: SetsById;
  templateUses: UseDiff[];
  /** Matches the zone's changes that are taken back. */
  undone: SQL;
}

/** Records that were moved here from a relative are no longer there, so taking the move back leaves them nowhere. */
async function warnOfLostNames(draft: Draft, zone: ZoneRow, undone: SQL, diff: SetDiff[]): Promise<void> {
  const removed = diff.filter(({ after }) => !after);
  if (removed.length === 0) return;
  const moved = await draft.db
    .select({ name: changedSets.name, type: changedSets.type })
    .from(changes)
    .innerJoin(changedSets, eq(changedSets.changeId, changes.id))
    .where(and(eq(changes.zoneId, zone.id), undone, eq(changes.cause, 'move'), isNull(changedSets.before)));
  const ids = new Set(moved.map(setId));
  const lost = removed.filter((set) => ids.has(setId(set)) && draft.may(zone, 'records.read', set)).map(setId);
  if (lost.length > 0)
    draft.warnings.push(
      `These records will no longer be served: ${listSome(lost)}. They were moved here from another zone, and undoing that does not move them back. ` +
        'To move a subzone’s records back, delete the subzone and choose to keep them.',
    );
}

/** An undo is a new change. */
function undo(
  outer: Call,
  zoneName: string,
  options: EditOptions,
  plan: (call: Call, access: InZone, draft: Draft) => Promise<Undo>,
): Promise<UndoResult> {
  return inTransaction(outer, async (call) => {
    const access = await enterZone(call, zoneName);
    requirePermission(access, 'records.write', 'some');
    const draft = draftFor(call, access, exemptionsOf(access.grants));
    const zone = await draft.lock(access.zone);
    const { idempotency } = options;
    const repeated = await firstResult(call.db, zone.id, idempotency);
    // The caller may have lost permissions since the first request.
    const maySee = (set: SetKey): boolean => may(access, 'records.read', set);
    if (repeated) return { ...repeated, diff: sampleOf(repeated.diff.filter(maySee)), revision: zone.revision };

    const { message, wanted, current, templateUses, undone } = await plan(call, { ...access, zone }, draft);
    const diff = planChange(zone, current, wanted, maySee);
    await warnOfLostNames(draft, zone, undone, diff);
    const result = await finishEdit(call, draft, { zone, message, diff, templateUses, idempotency }, options);
    const warnings = draft.warnings.length > 0 ? draft.warnings : undefined;
    return { ...result, diff: sampleOf(diff), revision: zone.revision, warnings };
  });
}

/** Takes back what a change did, and keeps what later changes did to other values and fields of its record sets. */
async function mergeReverted(past: SetDiff[], current: SetsById): Promise<Wanted[]> {
  const merged = await mapInTurns(past, ({ before, after, ...key }) => {
    const theirs = current.get(setId(key)) ?? null;
    const { content, conflicts } = mergeSet(key.type, { base: after, mine: before, theirs });
    return {
      set: desiredSet(key, content),
      isConflicted: conflicts.length > 0,
      isUndone: sameSet(key.type, content, theirs),
    };
  });
  const conflicts = (
    merged.every(({ isUndone }) => isUndone) ? merged : merged.filter(({ isConflicted }) => isConflicted)
  ).map(({ set }) => setId(set));
  if (conflicts.length > 0)
    throw new ConflictError(
      `This cannot be reverted, because of later changes to ${listSome(conflicts)}.`,
      conflicts.map((field) => ({ field, message: 'A later change modified this record set.' })),
    );
  return merged.map(({ set }) => set);
}

export function revertChange(
  outer: Call,
  path: { zone: string; number: string },
  { message = `Reverted change ${path.number}`, ...options }: EditOptions & { message?: string },
): Promise<UndoResult> {
  return undo(outer, path.zone, options, async (call, access, draft) => {
    const change = await findChange(call.db, access.zone, path.number);
    // A caller limited to some records cannot see the history, but can still undo their own changes.
    if (change.author.id !== call.caller.id) requirePermission(access, 'records.write');
    if (change.number === 1)
      throw new BadRequestError('The first change created the zone and cannot be reverted. Delete the zone instead.');
    const past = await call.db.select(diffColumns).from(changedSets).where(eq(changedSets.changeId, change.id));
    if (!may(access, 'records.write') && !past.every((set) => may(access, 'records.write', set)))
      requirePermission(access, 'records.write');

    draft.undoes = change.requestId;
    const current = await draft.setsAt(access.zone, past);
    const templateUses = undoneUses(change.templateUses ?? []);
    return {
      message,
      current,
      wanted: await mergeReverted(past, current),
      templateUses,
      undone: eq(changes.id, change.id),
    };
  });
}

export function restoreZone(
  outer: Call,
  zoneName: string,
  { number, revision, message = `Restored the zone to change ${number}` }: Restore,
  options: EditOptions,
): Promise<UndoResult> {
  return undo(outer, zoneName, options, async ({ db }, access, draft) => {
    const { zone } = access;
    requirePermission(access, 'records.write');
    await findChange(db, zone, number);
    assertRevision(zone, revision);
    const past = await contentsAt(db, zone.id, number);
    return {
      message,
      current: await draft.setsAt(zone, past),
      wanted: past.map((entry) => desiredSet(entry, entry.before)),
      templateUses: await usesUndoneSince(db, zone.id, number),
      undone: gt(changes.number, number),
    };
  });
}

import { type Approval, asPortal, type Writer } from '../../../context';
import type { EntryKind } from '../../../contract/change-requests';
import type { Db } from '../../../db/database';
import type { RequestRow } from '../../../db/tables/change-requests';
import { AppError, ConflictError, ReviewRequiredError } from '../../../modules/errors';
import { FULL_APPROVAL } from '../../core/access/review';
import { Draft, portalDraft } from '../../dns/plans/draft';
import { carryOut, checkAndCommit, expand } from '../../dns/plans/finish';
import { undoneUses } from '../../dns/records/template-uses';
import { asAuthor, type Author, grantsOfAuthor, type StepContext } from './author';
import { planOperation } from './operations';
import { describeProblems, planRewrite, rebaseEdit, type Rewrite } from './rebase';
import { lacksApproval } from './rights';
import { assertEditsAsShown, assertOperationAsShown, assumingApproval, onlyShown } from './shown';
import { loadReverted, record, type RequestChanges, type RequestWithParts, save, setApprover } from './store';
import { after, isDue, isVeryLate, withLowTtl } from './timing';

/* Each step runs in a transaction that has locked the request's row, and then called `lockReverted`. */

const asPortalIn = ({ db, requestId }: Writer): Writer => asPortal(db, requestId);

/** A draft for the steps that take a change back or finish it. They work whatever became of the author. */
const portalStep = async (db: Db, { request }: RequestWithParts, approval: Approval): Promise<Draft> =>
  new Draft(db, { grants: await grantsOfAuthor(db, request), approval: { ...approval, changeRequestId: request.id } });

/** Gives the record sets their own TTLs again, except those to which someone else has given another TTL since. */
export async function raiseTtls(context: Writer, stored: RequestWithParts): Promise<RequestWithParts> {
  const { hasLowTtls, state, message } = stored.request;
  if (!hasLowTtls) return stored;
  const [portal, draft] = [asPortalIn(context), await portalStep(context.db, stored, FULL_APPROVAL)];
  draft.raisesTtls = true;
  const problems = await planRewrite(draft, stored, {
    target: (edit) => (state === 'applied' ? edit.after : edit.before),
    message: `Raised the TTLs again: ${message}`,
    isBlocked: (...edit) => rebaseEdit(...edit).conflicts.length > 0,
  });
  await carryOut(portal, draft);
  const times = state === 'applied' ? { raisedAt: new Date() } : { loweredAt: null };
  if (problems.length === 0) return record(portal, stored, 'raised', { hasLowTtls: false, ...times });
  const problem = `Some TTLs were not raised again. ${describeProblems(problems)}`;
  return record(portal, stored, draft.changes.length > 0 ? 'partlyRaised' : 'notRaised', {
    hasLowTtls: false,
    problem,
    ...times,
  });
}

/** Ends a request that has not applied. */
export const end = async (
  context: Writer,
  stored: RequestWithParts,
  state: 'conflicted' | 'rejected' | 'withdrawn',
  details: { comment?: string; problem?: string },
): Promise<RequestWithParts> =>
  record(context, await raiseTtls(context, stored), state, { state, isLate: false, problem: null, ...details });

async function planWholeRewrite(draft: Draft, stored: RequestWithParts, rewrite: Rewrite): Promise<void> {
  const problems = await planRewrite(draft, stored, rewrite);
  if (problems.length > 0) throw new ConflictError(describeProblems(problems));
  await expand(draft);
}

/** Writes as the author, in all zones or in none. If that is refused, the request is reopened or conflicted instead. */
async function attempt(
  context: StepContext,
  stored: RequestWithParts,
  plan: (draft: Draft, author: Author) => Promise<void>,
  [kind, changes]: [EntryKind, RequestChanges],
): Promise<RequestWithParts> {
  try {
    await context.db.transaction(async (db) => {
      const author = await asAuthor({ ...context, db }, stored);
      const draft = new Draft(db, { grants: author.grants, approval: assumingApproval(stored, author.approval) });
      await plan(draft, author);
      await checkAndCommit(author.call, draft, author.approval);
    });
  } catch (error) {
    if (!(error instanceof AppError) || error.status >= 500) throw error;
    const portal = asPortalIn(context);
    const part = error instanceof ReviewRequiredError && stored.parts.find(({ zoneName }) => zoneName === error.zone);
    if (!part || part.skipsReview) return end(portal, stored, 'conflicted', { problem: error.message });
    const problem = part.approvedBy
      ? `The person who approved it may no longer approve these records in ${part.zoneName}.`
      : `${part.zoneName} now requires review.`;
    return record(portal, await setApprover(context.db, stored, [part.zoneName], null), 'reopened', {
      state: 'open',
      isLate: false,
      problem,
    });
  }
  return record(context, stored, kind, { ...changes, problem: null });
}

/** A revert that applies takes its original back. If the revert is taken back in turn, the original is in effect again. */
async function settleReverted(context: Writer, revert: RequestRow): Promise<void> {
  const original = await loadReverted(context.db, revert);
  const isInEffect = revert.state === 'applied';
  if (original?.state !== (isInEffect ? 'applied' : 'reverted') || (!isInEffect && original.revertedBy !== revert.id))
    return;
  const stored = { request: original, parts: [] };
  const { request } = await (isInEffect
    ? record(context, stored, 'reverted', {
        state: 'reverted',
        hasLowTtls: false,
        confirmBy: null,
        problem: null,
        revertedBy: revert.id,
      })
    : record(context, stored, 'restored', { state: 'applied' }));
  await settleReverted(context, request);
}

export async function apply(context: StepContext, stored: RequestWithParts): Promise<RequestWithParts> {
  const { request } = stored;
  const { operation, confirmWithin, emergencyReason } = request;
  const message = emergencyReason ? `${request.message} (applied without review: ${emergencyReason})` : request.message;
  const original = await loadReverted(context.db, request);

  async function plan(draft: Draft, { call, org }: Author): Promise<void> {
    if (operation) {
      await planOperation(call, draft, org, operation, context.comparison);
      await expand(draft);
      return assertOperationAsShown(draft, stored);
    }
    draft.undoes = original?.appliedBy ?? undefined;
    await planWholeRewrite(draft, stored, {
      target: (edit) => withLowTtl(request, edit.after),
      message,
      templateUses: (uses) => uses,
    });
    return assertEditsAsShown(draft, stored);
  }
  const applied = await attempt(context, stored, plan, [
    'applied',
    { state: 'applied', isLate: false, hasLowTtls: request.lowerTtl !== null },
  ]);
  if (applied.request.state !== 'applied') return applied;

  await settleReverted(context, applied.request);
  const appliedAt = new Date();
  return save(context.db, applied, {
    appliedAt,
    appliedBy: context.requestId,
    confirmBy: confirmWithin ? after(appliedAt, confirmWithin) : null,
  });
}

const lowerTtls = (context: StepContext, stored: RequestWithParts): Promise<RequestWithParts> =>
  attempt(
    context,
    stored,
    (draft) =>
      planWholeRewrite(draft, stored, {
        target: ({ before }) => withLowTtl(stored.request, before),
        message: `Lowered the TTLs first: ${stored.request.message}`,
      }),
    ['lowered', { hasLowTtls: true, loweredAt: new Date() }],
  );

export const REVERT: Rewrite = { target: ({ before }) => before, templateUses: undoneUses };

/**
 * Takes back a change that was not confirmed. It takes back nothing if a later change conflicts with that, or if
 * that would change a delegation without the review that it needs.
 */
export async function revertUnconfirmed(
  context: Writer,
  stored: RequestWithParts,
  comment?: string,
): Promise<RequestWithParts> {
  const giveUp = (why: string): Promise<RequestWithParts> =>
    record(context, stored, 'notReverted', { confirmBy: null, problem: `It could not be reverted. ${why}` });
  const draft = await portalStep(context.db, stored, onlyShown(stored));
  draft.undoes = stored.request.appliedBy ?? undefined;
  const why = context.caller.kind === 'system' ? 'because it was not confirmed' : 'before it was confirmed';
  const message = `Reverted, ${why}: ${stored.request.message}`;
  const problems = await planRewrite(draft, stored, { ...REVERT, message });
  if (problems.length > 0) return giveUp(describeProblems(problems));
  try {
    await carryOut(context, draft);
  } catch (error) {
    // Nothing has been written yet.
    if (!(error instanceof ReviewRequiredError)) throw error;
    return giveUp('That would also change a parent zone that requires review.');
  }
  const reverted = await record(context, stored, 'reverted', {
    state: 'reverted',
    confirmBy: null,
    hasLowTtls: false,
    comment,
  });
  await settleReverted(context, reverted.request);
  return reverted;
}

/** Takes the step that is due, if any. */
export async function takeDueStep(context: StepContext, stored: RequestWithParts): Promise<RequestWithParts> {
  const { request } = stored;
  if (!isDue(request.dueAt)) return stored;
  if (request.state === 'applied') return (request.confirmBy ? revertUnconfirmed : raiseTtls)(context, stored);
  if (isVeryLate(request)) return record(asPortalIn(context), stored, 'late', { isLate: true });
  return (isDue(request.applyAt) ? apply : lowerTtls)(context, stored);
}

/** Applies or schedules an open request, once nothing waits for approval. */
export async function proceed(context: StepContext, stored: RequestWithParts): Promise<RequestWithParts> {
  if (stored.parts.some(lacksApproval)) return stored;
  if (!stored.request.applyAt) return apply(context, stored);
  return takeDueStep(context, await save(context.db, stored, { state: 'scheduled', problem: null }));
}

/** Marks a waiting request as conflicted if it could not apply now. */
export async function checkForConflicts(context: Writer, stored: RequestWithParts): Promise<RequestWithParts> {
  const problems = await planRewrite(portalDraft(context.db), stored, {
    target: (edit) => withLowTtl(stored.request, edit.after),
  });
  return problems.length > 0
    ? end(asPortalIn(context), stored, 'conflicted', { problem: describeProblems(problems) })
    : stored;
}

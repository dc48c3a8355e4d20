import { eq } from 'drizzle-orm';
import { asPortal, type Call, type Clearance, type Writer } from '../../../context';
import type { EntryKind } from '../../../contract/change-requests';
import type { SetDiff } from '../../../contract/changes';
import type { SetContent } from '../../../contract/dns/record-sets';
import type { UseDiff } from '../../../contract/template-uses';
import { changeRequests } from '../../../db/tables/change-requests';
import { AppError, ConflictError, ReviewRequiredError } from '../../../modules/errors';
import { assertReviewed } from '../../core/access/review';
import { undoneUses } from '../../dns/records/template-uses';
import { editAsShown, onlyShown, operateAsShown } from './as-shown';
import { asAuthor, type Mover } from './clearance';
import { commitPlans, describeProblems, planRewrite } from './rewrite';
import { lacksApproval } from './rights';
import { type Loaded, record, type RequestChanges, save, setApprover } from './store';
import { after, isDue, isVeryLate, withLowTtl } from './timing';

/* Each step runs in a transaction that has locked the request's row, and then called `lockReverted`. */

/** Steps that take a change back or finish it are the portal's own, so they work whatever became of the author. */
const portalFor = (
  { db, requestId }: Writer,
  { request }: Loaded,
  allows: Clearance['allows'] = () => true,
): Writer => ({
  ...asPortal(db, requestId),
  clearance: { changeRequestId: request.id, author: request.author, allows },
});

/** Gives the record sets their own TTLs again, except those that someone else has changed since. */
export async function raiseTtls(mover: Writer, loaded: Loaded): Promise<Loaded> {
  const { hasLowTtls, state, message } = loaded.request;
  if (!hasLowTtls) return loaded;
  const portal = portalFor(mover, loaded);
  const { plans } = await planRewrite(mover.db, loaded, (entry) => (state === 'applied' ? entry.after : entry.before));
  await commitPlans(portal, plans, `Raised the TTLs again: ${message}`);
  const times = state === 'applied' ? { raisedAt: new Date() } : { loweredAt: null };
  return record(portal, loaded, 'raised', { hasLowTtls: false, ...times });
}

/** Ends a request that has not applied. */
export const end = async (
  mover: Writer,
  loaded: Loaded,
  state: 'conflicted' | 'rejected' | 'withdrawn',
  details: { comment?: string; problem?: string },
): Promise<Loaded> =>
  record(mover, await raiseTtls(mover, loaded), state, { state, isLate: false, problem: null, ...details });

async function rewriteAll(
  call: Writer,
  loaded: Loaded,
  target: (entry: SetDiff) => SetContent | null,
  message: string,
  targetUses?: (uses: UseDiff[]) => UseDiff[],
): Promise<void> {
  const { plans, problems } = await planRewrite(call.db, loaded, target, targetUses);
  if (problems.length > 0) throw new ConflictError(describeProblems(problems));
  for (const { zone, templateUses } of plans) if (templateUses?.length) assertReviewed(call, zone);
  await commitPlans(call, plans, message);
}

/** Writes as the author, in all zones or in none. If that is refused, the request is reopened or conflicted instead. */
async function attempt(
  mover: Mover,
  loaded: Loaded,
  write: (author: Call, org: string) => Promise<void>,
  [kind, changes]: [EntryKind, RequestChanges],
): Promise<Loaded> {
  try {
    await mover.db.transaction(async (db) => {
      const { call, org } = await asAuthor({ ...mover, db }, loaded);
      await write(call, org);
    });
  } catch (error) {
    if (!(error instanceof AppError) || error.status >= 500) throw error;
    const portal = portalFor(mover, loaded);
    const part = error instanceof ReviewRequiredError && loaded.parts.find(({ zoneName }) => zoneName === error.zone);
    if (!part || part.skipsReview) return end(portal, loaded, 'conflicted', { problem: error.message });
    const problem = part.approvedBy
      ? `The person who approved it may no longer approve these records in ${part.zoneName}.`
      : `${part.zoneName} now requires review.`;
    return record(portal, await setApprover(mover.db, loaded, [part.zoneName], null), 'reopened', {
      state: 'open',
      isLate: false,
      problem,
    });
  }
  return record(mover, loaded, kind, { ...changes, problem: null });
}

export async function apply(mover: Mover, loaded: Loaded): Promise<Loaded> {
  const { request } = loaded;
  const { operation, confirmWithin, emergencyReason, reverts } = request;
  const message = emergencyReason ? `${request.message} (applied without review: ${emergencyReason})` : request.message;
  const applied = await attempt(
    mover,
    loaded,
    (author, org) =>
      operation
        ? operateAsShown(author, loaded, org, operation)
        : editAsShown(author, loaded, (call) =>
            rewriteAll(
              call,
              loaded,
              (entry) => withLowTtl(request, entry.after),
              message,
              (uses) => uses,
            ),
          ),
    ['applied', { state: 'applied', isLate: false, hasLowTtls: request.lowerTtl !== null }],
  );
  if (applied.request.state !== 'applied') return applied;

  if (reverts) {
    const [original] = await mover.db.select().from(changeRequests).where(eq(changeRequests.id, reverts));
    if (original?.state === 'applied')
      await record(mover, { request: original, parts: [] }, 'reverted', {
        state: 'reverted',
        hasLowTtls: false,
        revertedBy: request.id,
      });
  }
  const appliedAt = new Date();
  return save(mover.db, applied, {
    appliedAt,
    appliedBy: mover.requestId,
    confirmBy: confirmWithin ? after(appliedAt, confirmWithin) : null,
  });
}

const lowerTtls = (mover: Mover, loaded: Loaded): Promise<Loaded> =>
  attempt(
    mover,
    loaded,
    (author) =>
      rewriteAll(
        author,
        loaded,
        ({ before }) => withLowTtl(loaded.request, before),
        `Lowered the TTLs first: ${loaded.request.message}`,
      ),
    ['lowered', { hasLowTtls: true, loweredAt: new Date() }],
  );

/**
 * Takes back a change that was not confirmed. It takes back nothing if any of its record sets has changed since, or if
 * that would change a delegation without the review that it needs.
 */
export async function revertUnconfirmed(mover: Writer, loaded: Loaded, comment?: string): Promise<Loaded> {
  const giveUp = (why: string): Promise<Loaded> =>
    record(mover, loaded, 'notReverted', { confirmBy: null, problem: `It could not be reverted. ${why}` });
  const { plans, problems } = await planRewrite(mover.db, loaded, ({ before }) => before, undoneUses);
  if (problems.length > 0) return giveUp(describeProblems(problems));
  try {
    await mover.db.transaction((db) =>
      commitPlans(
        { ...portalFor(mover, loaded, onlyShown(loaded)), db, caller: mover.caller },
        plans,
        `Reverted, because it was not confirmed: ${loaded.request.message}`,
      ),
    );
  } catch (error) {
    if (!(error instanceof ReviewRequiredError)) throw error;
    return giveUp('That would also change a parent zone that requires review.');
  }
  return record(mover, loaded, 'reverted', { state: 'reverted', confirmBy: null, hasLowTtls: false, comment });
}

/** Takes the step that is due, if any. */
export async function takeDueStep(mover: Mover, loaded: Loaded): Promise<Loaded> {
  const { request } = loaded;
  if (!isDue(request.dueAt)) return loaded;
  if (request.state === 'applied') return (request.confirmBy ? revertUnconfirmed : raiseTtls)(mover, loaded);
  if (isVeryLate(request)) return record(portalFor(mover, loaded), loaded, 'late', { isLate: true });
  return (isDue(request.applyAt) ? apply : lowerTtls)(mover, loaded);
}

/** Applies or schedules an open request, once nothing waits for approval. */
export async function proceed(mover: Mover, loaded: Loaded): Promise<Loaded> {
  if (loaded.parts.some(lacksApproval)) return loaded;
  if (!loaded.request.applyAt) return apply(mover, loaded);
  return takeDueStep(mover, await save(mover.db, loaded, { state: 'scheduled', problem: null }));
}

/** Marks a waiting request as conflicted if it could not apply now. */
export async function checkForConflicts(mover: Writer, loaded: Loaded): Promise<Loaded> {
  const { problems } = await planRewrite(mover.db, loaded, (entry) => entry.after);
  return problems.length > 0
    ? end(portalFor(mover, loaded), loaded, 'conflicted', { problem: describeProblems(problems) })
    : loaded;
}

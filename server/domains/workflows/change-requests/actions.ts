import { type Call, inTransaction } from '../../../context';
import type { ChangeRequest, Decision, RequestAction, RequestPatch } from '../../../contract/change-requests';
import { setId } from '../../../contract/dns/record-sets';
import { ConflictError, ForbiddenError, MissingPermissionError, ValidationError } from '../../../modules/errors';
import { enterOrganization, type InOrganization } from '../../core/access/enter';
import { portalDraft } from '../../dns/plans/draft';
import type { StepContext } from './author';
import { queueMail } from './mail';
import { compareFor } from './operations';
import { presentRequest } from './present';
import { findRequest } from './read';
import { describeProblems, editsOf, planRewrite } from './rebase';
import { type Action, mayInPart, RULES } from './rights';
import { apply, checkForConflicts, end, proceed, REVERT, revertUnconfirmed } from './steps';
import {
  loadParts,
  lockReverted,
  record,
  type RequestWithParts,
  save,
  secondRevertRefusal,
  setApprover,
} from './store';
import { addRequest, updateRequest } from './write';

export interface RequestPath {
  org: string;
  id: string;
}

type Handler = (
  call: Call & StepContext,
  access: InOrganization,
  stored: RequestWithParts,
  comment?: string,
) => Promise<RequestWithParts>;

/** An action that could not be taken still keeps what its author wrote. */
const keepComment = async (call: Call, stored: RequestWithParts, comment?: string): Promise<RequestWithParts> =>
  comment ? record(call, stored, 'commented', { comment }) : stored;

const approve: Handler = async (call, access, before, comment) => {
  const checked = await checkForConflicts(call, before);
  if (checked.request.state === 'conflicted') return keepComment(call, checked, comment);
  const names = before.parts
    .filter((part) => !part.approvedBy && mayInPart(access, 'records.approve', part))
    .map(({ zoneName }) => zoneName);
  const approved = await setApprover(call.db, before, names, call.caller.id);
  return proceed(call, await record(call, approved, 'approved', { comment, problem: null }));
};

const override: Handler = async (call, _, stored, comment) => {
  if (!comment)
    throw new ValidationError([
      { field: 'comment', message: 'Give the reason. Everyone who sees the change will see it.' },
    ]);
  const checked = await checkForConflicts(call, stored);
  if (checked.request.state === 'conflicted') return keepComment(call, checked, comment);
  return apply(call, await record(call, stored, 'overridden', { comment, emergencyReason: comment }));
};

/** A revert is a change request of its own, so it is reviewed where the zones require that. */
const revert: Handler = async (call, access, stored, comment) => {
  const { request, parts } = stored;
  const refusal = await secondRevertRefusal(call.db, request);
  if (refusal) throw new ConflictError(refusal);
  const draft = portalDraft(call.db);
  const problems = await planRewrite(draft, stored, REVERT);
  if (problems.length > 0) throw new ConflictError(`This cannot be reverted. ${describeProblems(problems)}`);
  // Its approval included the revert that follows if nobody confirms it.
  if (request.confirmBy) return revertUnconfirmed(call, stored, comment);

  const raisedTtls = new Map(
    parts.flatMap(({ zoneName, diff }) =>
      diff.map((edit) => [`${zoneName} ${setId(edit)}`, request.hasLowTtls ? edit.after?.ttl : undefined] as const),
    ),
  );
  const made = await addRequest(
    call,
    access,
    {
      message: `Revert: ${request.message}`.slice(0, 500).replace(/\p{Surrogate}$/u, ''),
      zones: editsOf(draft),
      skipsVersions: true,
      undoes: request.appliedBy ?? undefined,
      rebased: (zoneName, key) => ({ merges: true, raisedTtl: raisedTtls.get(`${zoneName} ${setId(key)}`) }),
    },
    { reverts: request.id },
  );
  await keepComment(call, made, comment);
  return save(call.db, await findRequest(call, access, request.id), { revertedBy: made.request.id });
};

const HANDLERS: Record<RequestAction, Handler> = {
  approve,
  override,
  revert,
  reject: (call, _, stored, comment) => end(call, stored, 'rejected', { comment }),
  withdraw: (call, _, stored, comment) => end(call, stored, 'withdrawn', { comment }),
  confirm: (call, _, stored, comment) =>
    record(call, stored, 'confirmed', {
      comment,
      confirmBy: null,
      problem: null,
      confirmedAt: stored.request.confirmedAt ?? new Date(),
    }),
  apply: async (call, _, stored, comment) =>
    (stored.request.state === 'open' ? proceed : apply)(call, await keepComment(call, stored, comment)),
};

function assertPossible(action: Action, call: Call, access: InOrganization, stored: RequestWithParts): void {
  const { fits, refusal } = RULES[action];
  const refused = refusal(stored, call.caller, access);
  if (refused?.permission) throw new MissingPermissionError(refused.permission, refused.message);
  if (refused) throw new ForbiddenError(refused.message);
  if (!fits(stored.request, stored.parts))
    throw new ConflictError(`You cannot ${action} this change request now. It is ${stored.request.state}.`);
}

/** Actions on one request run one at a time, and each sees the state that the one before left. */
async function withRequest(
  outer: Call,
  { org, id }: RequestPath,
  work: Handler,
  mayApply = false,
): Promise<ChangeRequest> {
  const { operation } = mayApply ? (await findRequest(outer, await enterOrganization(outer, org), id)).request : {};
  const comparison = await compareFor(outer.services, operation);
  const { access, after } = await inTransaction(outer, async (call) => {
    const entered = await enterOrganization(call, org);
    const stored = await findRequest(call, entered, id, { locks: true });
    await lockReverted(call.db, stored.request);
    const result = await work({ ...call, comparison }, entered, stored);
    await queueMail(call, stored.request, result.request);
    return { access: entered, after: result };
  });
  return presentRequest(outer, access, { ...after, parts: await loadParts(outer.db, [id]) });
}

export const takeAction = (
  outer: Call,
  path: RequestPath,
  action: RequestAction,
  { comment, revision }: Decision,
): Promise<ChangeRequest> =>
  withRequest(
    outer,
    path,
    async (call, access, stored) => {
      // An approval gets the same answer whether it finds a conflict itself, or the portal found it a moment earlier.
      const isConflicted = action === 'approve' && stored.request.state === 'conflicted';
      assertPossible(
        action,
        call,
        access,
        isConflicted ? { ...stored, request: { ...stored.request, state: 'open' } } : stored,
      );
      if (revision !== undefined && revision !== stored.request.revision)
        throw new ConflictError('Its author has updated the change request since you read it.', 'revision');
      return isConflicted ? keepComment(call, stored, comment) : HANDLERS[action](call, access, stored, comment);
    },
    ['approve', 'override', 'apply'].includes(action),
  );

export const patchRequest = (outer: Call, path: RequestPath, patch: RequestPatch): Promise<ChangeRequest> =>
  withRequest(
    outer,
    path,
    (call, access, stored) => {
      assertPossible('update', call, access, stored);
      return updateRequest(call, access, stored, patch);
    },
    true,
  );

export const addComment = (outer: Call, path: RequestPath, comment: string): Promise<ChangeRequest> =>
  withRequest(outer, path, (call, _, stored) => record(call, stored, 'commented', { comment }));

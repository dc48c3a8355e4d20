import { type Call, inTransaction } from '../../../context';
import type { ChangeRequest, Decision, RequestAction, RequestPatch } from '../../../contract/change-requests';
import { ConflictError, ForbiddenError, ValidationError } from '../../../modules/errors';
import { enterOrganization, type InOrganization } from '../../core/access/enter';
import { undoneUses } from '../../dns/records/template-uses';
import { mailAbout } from './mail';
import { presentRequest } from './present';
import { findRequest } from './read';
import { describeProblems, planRewrite } from './rewrite';
import { type Action, mayInPart, RULES } from './rights';
import { apply, checkForConflicts, end, proceed, revertUnconfirmed } from './steps';
import { type Loaded, loadParts, lockReverted, record, save, setApprover } from './store';
import { addRequest, editsOf, updateRequest } from './write';

export interface RequestPath {
  org: string;
  id: string;
}

/** `follower` is a request that the action made. */
type Handler = (
  call: Call,
  access: InOrganization,
  loaded: Loaded,
  comment?: string,
) => Promise<Loaded & { follower?: Loaded }>;

const approve: Handler = async (call, access, before, comment) => {
  const checked = await checkForConflicts(call, before);
  if (checked.request.state === 'conflicted') return checked;
  const names = before.parts
    .filter((part) => !part.approvedBy && mayInPart(access, 'records.approve', part))
    .map(({ zoneName }) => zoneName);
  const approved = await setApprover(call.db, before, names, call.caller.id);
  return proceed(call, await record(call, approved, 'approved', { comment, problem: null }));
};

const override: Handler = async (call, _, loaded, comment) => {
  if (!comment)
    throw new ValidationError([
      { field: 'comment', message: 'Give the reason. Everyone who sees the change will see it.' },
    ]);
  const checked = await checkForConflicts(call, loaded);
  if (checked.request.state === 'conflicted') return checked;
  return apply(call, await record(call, loaded, 'overridden', { comment, emergencyReason: comment }));
};

/** A revert is a change request of its own, so it is reviewed where the zones require that. */
const revert: Handler = async (call, access, loaded, comment) => {
  const { request, parts } = loaded;
  const { problems } = await planRewrite(call.db, loaded, ({ before }) => before);
  if (problems.length > 0) throw new ConflictError(`This cannot be reverted. ${describeProblems(problems)}`);
  // Its approval included the revert that follows if nobody confirms it.
  if (request.confirmBy) return revertUnconfirmed(call, loaded, comment);

  const zones = editsOf(
    parts.map((part) => ({
      ...part,
      diff: part.diff.map((entry) => ({ ...entry, after: entry.before })),
      templateUses: undoneUses(part.templateUses),
    })),
  );
  const made = await addRequest(
    call,
    access,
    { message: `Revert: ${request.message}`.slice(0, 500).replace(/\p{Surrogate}$/u, ''), zones },
    { reverts: request.id },
  );
  if (comment) await record(call, made, 'commented', { comment });
  const saved = await save(call.db, await findRequest(call, access, request.id), { revertedBy: made.request.id });
  return { ...saved, follower: made };
};

const HANDLERS: Record<RequestAction, Handler> = {
  approve,
  override,
  revert,
  reject: (call, _, loaded, comment) => end(call, loaded, 'rejected', { comment }),
  withdraw: (call, _, loaded, comment) => end(call, loaded, 'withdrawn', { comment }),
  confirm: (call, _, loaded, comment) =>
    record(call, loaded, 'confirmed', { comment, confirmBy: null, confirmedAt: new Date() }),
  apply: async (call, _, loaded, comment) =>
    apply(call, comment ? await record(call, loaded, 'commented', { comment }) : loaded),
};

function assertPossible(action: Action, call: Call, access: InOrganization, loaded: Loaded): void {
  const { fits, refusal } = RULES[action];
  const reason = refusal(loaded, call.caller, access);
  if (reason) throw new ForbiddenError(reason);
  if (!fits(loaded.request))
    throw new ConflictError(`You cannot ${action} this change request now. It is ${loaded.request.state}.`);
}

/** Actions on one request run one at a time, and each sees the state that the one before left. */
async function withRequest(outer: Call, { org, id }: RequestPath, work: Handler): Promise<ChangeRequest> {
  const { access, before, after } = await inTransaction(outer, async (call) => {
    const entered = await enterOrganization(call, org);
    const loaded = await findRequest(call, entered, id, { locks: true });
    await lockReverted(call.db, loaded.request);
    return { access: entered, before: loaded.request, after: await work(call, entered, loaded) };
  });
  mailAbout(outer.services, before, after);
  if (after.follower) mailAbout(outer.services, undefined, after.follower);
  return presentRequest(outer, access, { ...after, parts: await loadParts(outer.db, [id]) });
}

export const takeAction = (
  outer: Call,
  path: RequestPath,
  action: RequestAction,
  { comment, revision }: Decision,
): Promise<ChangeRequest> =>
  withRequest(outer, path, async (call, access, loaded) => {
    // An approval gets the same answer whether it finds a conflict itself, or the portal found it a moment earlier.
    const isConflicted = action === 'approve' && loaded.request.state === 'conflicted';
    assertPossible(
      action,
      call,
      access,
      isConflicted ? { ...loaded, request: { ...loaded.request, state: 'open' } } : loaded,
    );
    if (revision !== undefined && revision !== loaded.request.revision)
      throw new ConflictError('Its author has updated the change request since you read it.', 'revision');
    return isConflicted ? loaded : HANDLERS[action](call, access, loaded, comment);
  });

export const patchRequest = (outer: Call, path: RequestPath, patch: RequestPatch): Promise<ChangeRequest> =>
  withRequest(outer, path, (call, access, loaded) => {
    assertPossible('update', call, access, loaded);
    return updateRequest(call, access, loaded, patch);
  });

export const addComment = (outer: Call, path: RequestPath, comment: string): Promise<ChangeRequest> =>
  withRequest(outer, path, (call, _, loaded) => record(call, loaded, 'commented', { comment }));

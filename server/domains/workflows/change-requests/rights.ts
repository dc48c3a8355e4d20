import type { Caller } from '../../../context';
import type { Attention, ChangeRequest } from '../../../contract/change-requests';
import type { SetDiff } from '../../../contract/changes';
import type { Permission } from '../../../contract/permissions';
import type { RequestRow } from '../../../db/tables/change-requests';
import { type Access, may } from '../../core/access/enter';
import type { RequestWithParts, ZonePart } from './store';

export type Action = ChangeRequest['actions'][number]['action'];

export const setsOf = ({ diff, effects }: ZonePart): SetDiff[] => [...diff, ...effects];

export const accessToPart = ({ grants, resource }: Access, { projectId, zoneId }: ZonePart): Access => ({
  grants,
  resource: { organizationId: resource.organizationId, projectId, zoneId },
});

/** Whether the caller has a permission for everything in a part. `access` is to the organization. */
export function mayInPart(access: Access, permission: Permission, part: ZonePart): boolean {
  const inZone = accessToPart(access, part);
  const isWholeZone = part.isWholeZone || part.templateUses.length > 0;
  return may(inZone, permission) || (!isWholeZone && setsOf(part).every((set) => may(inZone, permission, set)));
}

/** Whether the caller may write a part's own edits. Its side effects have their own checks. */
export const mayEdit = (access: Access, part: ZonePart): boolean =>
  mayInPart(access, 'records.write', { ...part, effects: [], isWholeZone: false });

export const needsReview = ({ requireReview, skipsReview }: ZonePart): boolean => requireReview && !skipsReview;

export const lacksApproval = (part: ZonePart): boolean => needsReview(part) && !part.approvedBy;

const isAuthor = ({ author, authorPeople }: RequestRow, { id }: Caller): boolean =>
  author.id === id || authorPeople.includes(id);

const hasNotApplied = ({ state }: RequestRow): boolean => ['open', 'scheduled', 'conflicted'].includes(state);

/** Why the caller may not take an action, and the permission that they lack, if any. Null if they may. */
type Refusal = { message: string; permission?: Permission } | null;

const lacks = (permission: Permission, rest: string): Refusal => ({
  permission,
  message: `You need the permission ${permission} ${rest}`,
});

function approvalRefusal({ request, parts }: RequestWithParts, caller: Caller, access: Access): Refusal {
  if (caller.kind !== 'user') return { message: 'Only a person can approve a change request. A token cannot.' };
  if (isAuthor(request, caller)) return { message: 'Another person has to approve your change request.' };
  // Review may have been turned off since the request was made.
  const waiting = parts.some(lacksApproval) ? parts.filter(lacksApproval) : parts;
  const mayApprove = waiting.some((part) => mayInPart(access, 'records.approve', part));
  return mayApprove ? null : lacks('records.approve', 'for the records that wait for review.');
}

function stewardRefusal({ parts }: RequestWithParts, _: Caller, access: Access): Refusal {
  const isSteward = parts.every(
    (part) => mayInPart(access, 'records.write', part) || mayInPart(access, 'records.approve', part),
  );
  return isSteward ? null : lacks('records.write', 'or records.approve for all its records.');
}

interface Rule {
  fits: (request: RequestRow, parts: ZonePart[]) => boolean;
  refusal: (stored: RequestWithParts, caller: Caller, access: Access) => Refusal;
}

/** In which states each action is possible, and for whom. */
export const RULES: Record<Action, Rule> = {
  approve: { fits: ({ state }) => state === 'open', refusal: approvalRefusal },
  reject: {
    fits: hasNotApplied,
    refusal: ({ parts }, _, access) =>
      parts.some((part) => mayInPart(access, 'records.approve', part))
        ? null
        : lacks('records.approve', 'for its records.'),
  },
  withdraw: {
    fits: hasNotApplied,
    refusal: ({ request }, caller) =>
      isAuthor(request, caller) ? null : { message: 'Only its author can withdraw a change request.' },
  },
  update: {
    fits: (request) => hasNotApplied(request) || request.state === 'rejected',
    refusal: ({ request }, caller) =>
      request.author.id === caller.id ? null : { message: 'Only its author can update a change request.' },
  },
  override: {
    fits: ({ state }) => state === 'open',
    refusal: (_, caller, access) =>
      caller.kind === 'user' && may(access, 'organizations.delete')
        ? null
        : {
            message: 'Only an owner of the organization can apply a request without review.',
            permission: caller.kind === 'user' ? 'organizations.delete' : undefined,
          },
  },
  apply: {
    fits: ({ state, isLate }, parts) =>
      state === 'open' ? !parts.some(lacksApproval) : state === 'scheduled' && isLate,
    refusal: (stored, caller, access) =>
      isAuthor(stored.request, caller) ? null : stewardRefusal(stored, caller, access),
  },
  // Confirming also settles a revert or a raising of TTLs that has failed.
  confirm: {
    fits: ({ state, confirmBy, problem }) => confirmBy !== null || (state === 'applied' && problem !== null),
    refusal: stewardRefusal,
  },
  revert: {
    fits: ({ state, operation }) => state === 'applied' && !operation,
    refusal: (stored, caller, access) =>
      stored.request.confirmBy
        ? stewardRefusal(stored, caller, access)
        : stored.parts.every((part) => mayEdit(access, part))
          ? null
          : lacks('records.write', 'for all its records.'),
  },
};

/** What a request waits for. `waitsForApproval` is whether one of its zones still needs a reviewer. */
export function attentionOf(request: RequestRow, waitsForApproval: boolean): Attention | null {
  const { state, isLate, confirmBy, confirmWithin, confirmedAt, problem } = request;
  if (confirmBy) return 'confirm';
  if (isLate) return 'late';
  if (state === 'open') return waitsForApproval ? 'review' : 'ready';
  if (state === 'applied' && problem) return confirmWithin && !confirmedAt ? 'notReverted' : 'notRaised';
  return state === 'conflicted' || state === 'rejected' ? state : null;
}

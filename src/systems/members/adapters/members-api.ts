import type { Page } from '@contract/paging';
import {
  acceptInvitationRoute,
  createInvitationRoute,
  getInvitationOfferRoute,
  listInvitationsRoute,
  revokeInvitationRoute,
} from '@contract/routes/invitations';
import {
  getLeftoversRoute,
  getMemberRoute,
  listMembersRoute,
  removeMemberRoute,
  updateMemberRoute,
} from '@contract/routes/members';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { OrgScope } from '@/lib/query/scope';
import type {
  Invitation,
  InvitationOffer,
  Leftovers,
  Member,
  MemberPatch,
  NewInvitation,
  SentInvitation,
} from '../types';

export class MembersApiError extends ApiError {
  override name = 'MembersApiError';
}

const send = createSend(MembersApiError);

export const membersApi = {
  list: (scope: OrgScope, query: ListRequest, signal?: AbortSignal): Promise<Page<Member>> =>
    send(listMembersRoute, { params: scope, query, signal }),
  get: (scope: OrgScope, userId: string, signal?: AbortSignal): Promise<Member> =>
    send(getMemberRoute, { params: { ...scope, userId }, signal }),
  update: (scope: OrgScope, userId: string, body: MemberPatch, signal?: AbortSignal): Promise<Member> =>
    send(updateMemberRoute, { params: { ...scope, userId }, body, signal }),
  leftovers: (scope: OrgScope, userId: string, signal?: AbortSignal): Promise<Leftovers> =>
    send(getLeftoversRoute, { params: { ...scope, userId }, signal }),
  delete: (scope: OrgScope, userId: string, revokeTokens: boolean, signal?: AbortSignal): Promise<void> =>
    send(removeMemberRoute, { params: { ...scope, userId }, query: { revokeTokens }, signal }),

  invitations: ({ org }: OrgScope, query: ListRequest, signal?: AbortSignal): Promise<Page<Invitation>> =>
    send(listInvitationsRoute, { params: { org }, query, signal }),
  invite: ({ org }: OrgScope, body: NewInvitation, signal?: AbortSignal): Promise<SentInvitation> =>
    send(createInvitationRoute, { params: { org }, body, signal }),
  revokeInvitation: ({ org }: OrgScope, id: string, signal?: AbortSignal): Promise<void> =>
    send(revokeInvitationRoute, { params: { org, id }, signal }),
  offer: (token: string, signal?: AbortSignal): Promise<InvitationOffer> =>
    send(getInvitationOfferRoute, { params: { token }, signal }),
  accept: (token: string, signal?: AbortSignal): Promise<InvitationOffer> =>
    send(acceptInvitationRoute, { params: { token }, signal }),
};

import { ApiError } from '@/lib/api-error';
import { createHttp, path } from '@/lib/http';
import { collectionApi } from '@/lib/org-collection';
import type { OrgScope } from '@/lib/scope';
import { invitationOfferSchema, invitationSchema, memberSchema, sentInvitationSchema } from '../lib/members-schemas';
import type { Invitation, InvitationOffer, Member, MemberPatch, NewInvitation, SentInvitation } from '../types';

class MembersApiError extends ApiError {}

const http = createHttp(MembersApiError);

export const membersApi = {
  ...collectionApi<Member, never, MemberPatch>(http, 'members', memberSchema),
  invitations: {
    ...collectionApi<Invitation, NewInvitation, never>(http, 'invitations', invitationSchema),
    create: ({ org }: OrgScope, json: NewInvitation, signal?: AbortSignal): Promise<SentInvitation> =>
      http.post(path`organizations/${org}/invitations`, sentInvitationSchema, { json, signal }),
  },
  offer: (token: string, signal?: AbortSignal): Promise<InvitationOffer> =>
    http.get(path`invitations/${token}`, invitationOfferSchema, { signal }),
  accept: (token: string, signal?: AbortSignal): Promise<InvitationOffer> =>
    http.post(path`invitations/${token}/accept`, invitationOfferSchema, { json: {}, signal }),
};

import { detailOptions, listOptions } from '@/lib/org-collection';
import type { PagedOptions } from '@/lib/paging';
import { type Options, options } from '@/lib/query-options';
import type { OrgScope } from '@/lib/scope';
import { membersApi } from '../adapters/members-api';
import type { Invitation, InvitationOffer, Member } from '../types';
import { invitationKeys, memberKeys, offerKey } from './query-keys';

export const membersOptions = (scope: OrgScope, search?: string): PagedOptions<Member> =>
  listOptions(membersApi, memberKeys, scope, { search });

export const memberOptions = (scope: OrgScope, id: string): Options<Member> =>
  detailOptions(membersApi, memberKeys, scope, id);

export const invitationsOptions = (scope: OrgScope): PagedOptions<Invitation> =>
  listOptions(membersApi.invitations, invitationKeys, scope, {});

export const offerOptions = (token: string): Options<InvitationOffer> => ({
  ...options(offerKey(token), (signal) => membersApi.offer(token, signal)),
  meta: { isPublic: true },
  gcTime: 0,
});

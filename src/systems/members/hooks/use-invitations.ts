import { useSuspenseQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type CollectionActions, useCollectionActions } from '@/lib/org-collection';
import { type PagedList, useSecondaryList } from '@/lib/paging';
import { useOrgScope } from '@/lib/scope';
import { type Action, useAction } from '@/lib/use-action';
import { organizationKeys } from '@/systems/organizations';
import { membersApi } from '../adapters/members-api';
import { invitationKeys } from '../lib/query-keys';
import { invitationsOptions, offerOptions } from '../lib/query-options';
import type { Invitation, InvitationOffer, NewInvitation, SentInvitation } from '../types';

export const useInvitations = (): PagedList<Invitation> => useSecondaryList(invitationsOptions(useOrgScope()));

export const useInvitationActions = (): CollectionActions<Invitation, NewInvitation, never, SentInvitation> =>
  useCollectionActions(membersApi.invitations, invitationKeys, useOrgScope());

export const useOffer = (token: string): InvitationOffer => useSuspenseQuery(offerOptions(token)).data;

export function useAcceptInvitation(token: string): Action<void, InvitationOffer> {
  const navigate = useNavigate();
  return useAction({
    run: () => membersApi.accept(token),
    onSuccess: ({ organization }) =>
      navigate({ to: '/orgs/$org/projects', params: { org: organization }, replace: true }),
    invalidates: () => [organizationKeys.lists],
  });
}

import { useSuspenseQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type CollectionActions, useCollectionActions } from '@/lib/org-collection';
import { type PagedList, usePagedList, useSecondaryList } from '@/lib/paging';
import { scopeKeys, useOrgScope } from '@/lib/scope';
import { type Action, leaveAndForget, useAction } from '@/lib/use-action';
import { organizationKeys } from '@/systems/organizations';
import { useUser } from '@/systems/session';
import { membersApi } from '../adapters/members-api';
import { memberKeys } from '../lib/query-keys';
import { memberOptions, membersOptions } from '../lib/query-options';
import type { Member, MemberPatch } from '../types';

export const useMembers = (search?: string): PagedList<Member> => usePagedList(membersOptions(useOrgScope(), search));

export const useMemberChoices = (search?: string): PagedList<Member> =>
  useSecondaryList(membersOptions(useOrgScope(), search || undefined));

export const useMember = (id: string): Member => useSuspenseQuery(memberOptions(useOrgScope(), id)).data;

export const useMemberActions = (): CollectionActions<Member, never, MemberPatch> =>
  useCollectionActions(membersApi, memberKeys, useOrgScope(), { preview: ({ role }) => ({ roles: [role] }) });

export function useLeaveOrganization(): Action {
  const scope = useOrgScope();
  const { id } = useUser();
  const navigate = useNavigate();
  return useAction({
    run: () => membersApi.delete(scope, id),
    onSuccess: leaveAndForget(() => navigate({ to: '/orgs' }), scopeKeys.org(scope)),
    invalidates: () => [organizationKeys.lists],
  });
}

import { useSuspenseQuery } from '@tanstack/react-query';
import { allOf, type CollectionActions, useCollectionActions } from '@/lib/org-collection';
import { type PagedList, usePagedList } from '@/lib/paging';
import { useOrgScope } from '@/lib/scope';
import { type Action, useAction } from '@/lib/use-action';
import type { Member } from '@/systems/members';
import { iamGroupsApi } from '../adapters/iam-groups-api';
import { groupKeys } from '../lib/query-keys';
import { groupMembersOptions, groupOptions, groupsOptions } from '../lib/query-options';
import type { Group, GroupPatch, NewGroup } from '../types';

export const useGroups = (search?: string): PagedList<Group> => usePagedList(groupsOptions(useOrgScope(), search));

export const useGroup = (id: string): Group => useSuspenseQuery(groupOptions(useOrgScope(), id)).data;

export const useGroupActions = (): CollectionActions<Group, NewGroup, GroupPatch> =>
  useCollectionActions(iamGroupsApi, groupKeys, useOrgScope(), { preview: (patch) => patch });

export const useGroupMembers = (id: string): PagedList<Member> => usePagedList(groupMembersOptions(useOrgScope(), id));

export function useSetGroupMember(id: string): Action<{ member: Member; isMember: boolean }> {
  const scope = useOrgScope();
  return useAction({
    run: ({ member, isMember }) => iamGroupsApi.setMember(scope, id, member.id, isMember),
    invalidates: allOf(scope),
  });
}

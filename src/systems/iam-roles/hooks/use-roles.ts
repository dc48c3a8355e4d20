import { useSuspenseQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { type CollectionActions, useCollectionActions } from '@/lib/org-collection';
import { type PagedList, usePagedList } from '@/lib/paging';
import { useOrgScope } from '@/lib/scope';
import { iamRolesApi } from '../adapters/iam-roles-api';
import { roleKeys } from '../lib/query-keys';
import { roleOptions, rolesOptions } from '../lib/query-options';
import type { NewRole, Role, RolePatch } from '../types';

export const useRoles = (search?: string): PagedList<Role> => usePagedList(rolesOptions(useOrgScope(), search));

/** For a select, which has no end to scroll to. */
export function useAllRoles(): Role[] {
  const { items, hasMore, isFetching, error, loadMore } = useRoles();
  useEffect(() => {
    if (hasMore && !isFetching && !error) loadMore();
  });
  return items;
}

export const useRole = (name: string): Role => useSuspenseQuery(roleOptions(useOrgScope(), name)).data;

export const useRoleActions = (): CollectionActions<Role, NewRole, RolePatch> =>
  useCollectionActions(iamRolesApi, roleKeys, useOrgScope(), {
    addressOf: ({ name }) => name,
    preview: (patch) => patch,
  });

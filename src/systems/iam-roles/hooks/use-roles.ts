import { useSuspenseQuery } from '@tanstack/react-query';
import { type CollectionActions, useCollectionActions } from '@/lib/org-collection';
import { type PagedList, usePagedList, useToTheEnd } from '@/lib/paging';
import { useOrgScope } from '@/lib/scope';
import { iamRolesApi } from '../adapters/iam-roles-api';
import { roleKeys } from '../lib/query-keys';
import { roleOptions, rolesOptions } from '../lib/query-options';
import type { NewRole, Role, RolePatch } from '../types';

export const useRoles = (search?: string): PagedList<Role> => usePagedList(rolesOptions(useOrgScope(), search));

export const useAllRoles = (): Role[] => useToTheEnd(useRoles());

export const useRole = (name: string): Role => useSuspenseQuery(roleOptions(useOrgScope(), name)).data;

export const useRoleActions = (): CollectionActions<Role, NewRole, RolePatch> =>
  useCollectionActions(iamRolesApi, roleKeys, useOrgScope(), {
    addressOf: ({ name }) => name,
    preview: (patch) => patch,
  });

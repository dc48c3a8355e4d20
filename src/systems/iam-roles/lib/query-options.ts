import { detailOptions, listOptions } from '@/lib/org-collection';
import type { PagedOptions } from '@/lib/paging';
import type { Options } from '@/lib/query-options';
import type { OrgScope } from '@/lib/scope';
import { iamRolesApi } from '../adapters/iam-roles-api';
import type { Role } from '../types';
import { roleKeys } from './query-keys';

export const rolesOptions = (scope: OrgScope, search?: string): PagedOptions<Role> =>
  listOptions(iamRolesApi, roleKeys, scope, { search });

export const roleOptions = (scope: OrgScope, id: string): Options<Role> =>
  detailOptions(iamRolesApi, roleKeys, scope, id);

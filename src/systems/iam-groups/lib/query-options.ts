import { detailOptions, listOptions } from '@/lib/org-collection';
import { type PagedOptions, pagedOptions } from '@/lib/paging';
import type { Options } from '@/lib/query-options';
import type { OrgScope } from '@/lib/scope';
import type { Member } from '@/systems/members';
import { iamGroupsApi } from '../adapters/iam-groups-api';
import type { Group } from '../types';
import { groupKeys, groupMemberKeys } from './query-keys';

export const groupsOptions = (scope: OrgScope, search?: string): PagedOptions<Group> =>
  listOptions(iamGroupsApi, groupKeys, scope, { search });

export const groupOptions = (scope: OrgScope, id: string): Options<Group> =>
  detailOptions(iamGroupsApi, groupKeys, scope, id);

export const groupMembersOptions = (scope: OrgScope, id: string): PagedOptions<Member> =>
  pagedOptions(groupMemberKeys.list(scope, { id }), (cursor, signal) =>
    iamGroupsApi.members(scope, id, { cursor }, signal),
  );

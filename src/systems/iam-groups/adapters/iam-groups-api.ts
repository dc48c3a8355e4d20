import type { Page } from '@contract/paging';
import {
  addGroupMemberRoute,
  createGroupRoute,
  deleteGroupRoute,
  getGroupRoute,
  listGroupMembersRoute,
  listGroupsRoute,
  removeGroupMemberRoute,
  updateGroupRoute,
} from '@contract/routes/groups';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { OrgScope } from '@/lib/query/scope';
import type { Member } from '@/systems/members';
import type { Group, GroupPatch, NewGroup } from '../types';

export class IamGroupsApiError extends ApiError {
  override name = 'IamGroupsApiError';
}

const send = createSend(IamGroupsApiError);

export const iamGroupsApi = {
  list: (scope: OrgScope, query: ListRequest, signal?: AbortSignal): Promise<Page<Group>> =>
    send(listGroupsRoute, { params: scope, query, signal }),
  get: (scope: OrgScope, id: string, signal?: AbortSignal): Promise<Group> =>
    send(getGroupRoute, { params: { ...scope, id }, signal }),
  create: (scope: OrgScope, body: NewGroup, signal?: AbortSignal): Promise<Group> =>
    send(createGroupRoute, { params: scope, body, signal }),
  update: (scope: OrgScope, id: string, body: GroupPatch, signal?: AbortSignal): Promise<Group> =>
    send(updateGroupRoute, { params: { ...scope, id }, body, signal }),
  delete: (scope: OrgScope, id: string, signal?: AbortSignal): Promise<void> =>
    send(deleteGroupRoute, { params: { ...scope, id }, signal }),
  members: ({ org }: OrgScope, id: string, query: ListRequest, signal?: AbortSignal): Promise<Page<Member>> =>
    send(listGroupMembersRoute, { params: { org, id }, query, signal }),
  setMember: ({ org }: OrgScope, id: string, userId: string, isMember: boolean, signal?: AbortSignal): Promise<void> =>
    send(isMember ? addGroupMemberRoute : removeGroupMemberRoute, { params: { org, id, userId }, signal }),
};

import type { Page } from '@contract/paging';
import { ApiError } from '@/lib/api-error';
import { createHttp, noReply, path } from '@/lib/http';
import { collectionApi } from '@/lib/org-collection';
import type { ListRequest } from '@/lib/paging';
import type { OrgScope } from '@/lib/scope';
import type { Member } from '@/systems/members';
import { groupSchema, memberPageSchema } from '../lib/iam-groups-schemas';
import type { Group, GroupPatch, NewGroup } from '../types';

class IamGroupsApiError extends ApiError {}

const http = createHttp(IamGroupsApiError);

export const iamGroupsApi = {
  ...collectionApi<Group, NewGroup, GroupPatch>(http, 'groups', groupSchema),
  members: ({ org }: OrgScope, id: string, query: ListRequest, signal?: AbortSignal): Promise<Page<Member>> =>
    http.get(path`organizations/${org}/groups/${id}/members`, memberPageSchema, { query, signal }),
  setMember: ({ org }: OrgScope, id: string, userId: string, isMember: boolean, signal?: AbortSignal): Promise<void> =>
    http[isMember ? 'put' : 'delete'](path`organizations/${org}/groups/${id}/members/${userId}`, noReply, { signal }),
};

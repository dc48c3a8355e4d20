import type { Page } from '@contract/paging';
import {
  createRoleRoute,
  deleteRoleRoute,
  getRoleRoute,
  listRolesRoute,
  updateRoleRoute,
} from '@contract/routes/roles';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { OrgScope } from '@/lib/query/scope';
import type { NewRole, Role, RolePatch } from '../types';

export class IamRolesApiError extends ApiError {
  override name = 'IamRolesApiError';
}

const send = createSend(IamRolesApiError);

export const iamRolesApi = {
  list: (scope: OrgScope, query: ListRequest, signal?: AbortSignal): Promise<Page<Role>> =>
    send(listRolesRoute, { params: scope, query, signal }),
  get: (scope: OrgScope, role: string, signal?: AbortSignal): Promise<Role> =>
    send(getRoleRoute, { params: { ...scope, role }, signal }),
  create: (scope: OrgScope, body: NewRole, signal?: AbortSignal): Promise<Role> =>
    send(createRoleRoute, { params: scope, body, signal }),
  update: (scope: OrgScope, role: string, body: RolePatch, signal?: AbortSignal): Promise<Role> =>
    send(updateRoleRoute, { params: { ...scope, role }, body, signal }),
  delete: (scope: OrgScope, role: string, signal?: AbortSignal): Promise<void> =>
    send(deleteRoleRoute, { params: { ...scope, role }, signal }),
};

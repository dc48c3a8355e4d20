import { ApiError } from '@/lib/api-error';
import { createHttp } from '@/lib/http';
import { collectionApi } from '@/lib/org-collection';
import { roleSchema } from '../lib/iam-roles-schemas';
import type { NewRole, Role, RolePatch } from '../types';

class IamRolesApiError extends ApiError {}

export const iamRolesApi = collectionApi<Role, NewRole, RolePatch>(createHttp(IamRolesApiError), 'roles', roleSchema);

import type { Page } from '@contract/paging';
import {
  freeNameRoute,
  listAllOrganizationsRoute,
  listClaimedNamesRoute,
  nameOwnerRoute,
} from '@contract/routes/operator-tenants';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { ClaimedName, NewOwner, OperatorOrganization } from '../types';

export class OperatorTenantsApiError extends ApiError {
  override name = 'OperatorTenantsApiError';
}

const send = createSend(OperatorTenantsApiError);

export const operatorTenantsApi = {
  organizations: (query: ListRequest, signal?: AbortSignal): Promise<Page<OperatorOrganization>> =>
    send(listAllOrganizationsRoute, { query, signal }),
  nameOwner: (org: string, body: NewOwner, signal?: AbortSignal): Promise<OperatorOrganization> =>
    send(nameOwnerRoute, { params: { org }, body, signal }),
  zoneNames: (query: ListRequest, signal?: AbortSignal): Promise<Page<ClaimedName>> =>
    send(listClaimedNamesRoute, { query, signal }),
  freeName: (name: string, signal?: AbortSignal): Promise<void> =>
    send(freeNameRoute, { params: { zone: name }, signal }),
};

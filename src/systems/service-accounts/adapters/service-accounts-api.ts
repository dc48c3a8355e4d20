import type { Page } from '@contract/paging';
import {
  createCertificateTokenRoute,
  createDynamicDnsTokenRoute,
  createServiceAccountRoute,
  createTokenRoute,
  deleteServiceAccountRoute,
  getServiceAccountRoute,
  listServiceAccountsRoute,
  listTokensRoute,
  revokeTokenRoute,
  updateServiceAccountRoute,
} from '@contract/routes/service-accounts';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { OrgScope } from '@/lib/query/scope';
import type {
  DynamicDnsToken,
  IssuedToken,
  NewDynamicDnsToken,
  NewServiceAccount,
  NewToken,
  ServiceAccount,
  ServiceAccountPatch,
  Token,
} from '../types';

export class ServiceAccountsApiError extends ApiError {
  override name = 'ServiceAccountsApiError';
}

const send = createSend(ServiceAccountsApiError);

export const serviceAccountsApi = {
  list: (scope: OrgScope, query: ListRequest, signal?: AbortSignal): Promise<Page<ServiceAccount>> =>
    send(listServiceAccountsRoute, { params: scope, query, signal }),
  get: (scope: OrgScope, id: string, signal?: AbortSignal): Promise<ServiceAccount> =>
    send(getServiceAccountRoute, { params: { ...scope, id }, signal }),
  create: (scope: OrgScope, body: NewServiceAccount, signal?: AbortSignal): Promise<ServiceAccount> =>
    send(createServiceAccountRoute, { params: scope, body, signal }),
  update: (scope: OrgScope, id: string, body: ServiceAccountPatch, signal?: AbortSignal): Promise<ServiceAccount> =>
    send(updateServiceAccountRoute, { params: { ...scope, id }, body, signal }),
  delete: (scope: OrgScope, id: string, signal?: AbortSignal): Promise<void> =>
    send(deleteServiceAccountRoute, { params: { ...scope, id }, signal }),
  tokens: (scope: OrgScope, id: string, query: ListRequest, signal?: AbortSignal): Promise<Page<Token>> =>
    send(listTokensRoute, { params: { ...scope, id }, query, signal }),
  createToken: (scope: OrgScope, id: string, body: NewToken, signal?: AbortSignal): Promise<IssuedToken> =>
    send(createTokenRoute, { params: { ...scope, id }, body, signal }),
  revokeToken: (scope: OrgScope, id: string, tokenId: string, signal?: AbortSignal): Promise<void> =>
    send(revokeTokenRoute, { params: { ...scope, id, tokenId }, signal }),
  createCertificateToken: (zone: string, body: NewToken, signal?: AbortSignal): Promise<IssuedToken> =>
    send(createCertificateTokenRoute, { params: { zone }, body, signal }),
  createDynamicDnsToken: (zone: string, body: NewDynamicDnsToken, signal?: AbortSignal): Promise<DynamicDnsToken> =>
    send(createDynamicDnsTokenRoute, { params: { zone }, body, signal }),
};

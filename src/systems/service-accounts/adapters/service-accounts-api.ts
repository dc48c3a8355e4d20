import type { Page } from '@contract/paging';
import { ApiError } from '@/lib/api-error';
import { createHttp, noReply, path } from '@/lib/http';
import { collectionApi } from '@/lib/org-collection';
import type { ListRequest } from '@/lib/paging';
import type { OrgScope } from '@/lib/scope';
import { issuedTokenSchema, serviceAccountSchema, tokenPageSchema } from '../lib/service-accounts-schemas';
import type { AccountPatch, IssuedToken, NewAccount, NewToken, ServiceAccount, Token } from '../types';

class ServiceAccountsApiError extends ApiError {}

const http = createHttp(ServiceAccountsApiError);
const tokensOf = ({ org }: OrgScope, id: string): string => path`organizations/${org}/service-accounts/${id}/tokens`;

export const serviceAccountsApi = {
  ...collectionApi<ServiceAccount, NewAccount, AccountPatch>(http, 'service-accounts', serviceAccountSchema),
  tokens: (scope: OrgScope, id: string, query: ListRequest, signal?: AbortSignal): Promise<Page<Token>> =>
    http.get(tokensOf(scope, id), tokenPageSchema, { query, signal }),
  createToken: (scope: OrgScope, id: string, json: NewToken, signal?: AbortSignal): Promise<IssuedToken> =>
    http.post(tokensOf(scope, id), issuedTokenSchema, { json, signal }),
  revokeToken: (scope: OrgScope, id: string, tokenId: string, signal?: AbortSignal): Promise<void> =>
    http.delete(tokensOf(scope, id) + path`/${tokenId}`, noReply, { signal }),
  createCertificateToken: (zone: string, json: NewToken, signal?: AbortSignal): Promise<IssuedToken> =>
    http.post(path`zones/${zone}/certificate-tokens`, issuedTokenSchema, { json, signal }),
};

import { detailOptions, listOptions } from '@/lib/org-collection';
import { type PagedOptions, pagedOptions } from '@/lib/paging';
import type { Options } from '@/lib/query-options';
import type { OrgScope } from '@/lib/scope';
import { serviceAccountsApi } from '../adapters/service-accounts-api';
import type { ServiceAccount, Token } from '../types';
import { accountKeys, tokenKeys } from './query-keys';

export const serviceAccountsOptions = (scope: OrgScope, search?: string): PagedOptions<ServiceAccount> =>
  listOptions(serviceAccountsApi, accountKeys, scope, { search });

export const serviceAccountOptions = (scope: OrgScope, id: string): Options<ServiceAccount> =>
  detailOptions(serviceAccountsApi, accountKeys, scope, id);

export const tokensOptions = (scope: OrgScope, id: string): PagedOptions<Token> =>
  pagedOptions(tokenKeys.list(scope, { id }), (cursor, signal) =>
    serviceAccountsApi.tokens(scope, id, { cursor }, signal),
  );

import { removeFromLists } from '@/lib/optimistic';
import { allOf } from '@/lib/org-collection';
import { type PagedList, usePagedList } from '@/lib/paging';
import { useOrgScope, useZoneScope } from '@/lib/scope';
import { type Action, useAction } from '@/lib/use-action';
import { serviceAccountsApi } from '../adapters/service-accounts-api';
import { tokenKeys } from '../lib/query-keys';
import { tokensOptions } from '../lib/query-options';
import type { IssuedToken, NewToken, Token } from '../types';

export const useTokens = (accountId: string): PagedList<Token> => usePagedList(tokensOptions(useOrgScope(), accountId));

export function useCreateToken(accountId: string): Action<NewToken, IssuedToken> {
  const scope = useOrgScope();
  return useAction({
    run: (token) => serviceAccountsApi.createToken(scope, accountId, token),
    invalidates: allOf(scope),
  });
}

export function useRevokeToken(accountId: string): Action<Token> {
  const scope = useOrgScope();
  return useAction({
    run: ({ id }) => serviceAccountsApi.revokeToken(scope, accountId, id),
    patches: ({ id }) => [removeFromLists(tokenKeys.lists(scope), id)],
    invalidates: allOf(scope),
  });
}

export function useCreateCertificateToken(): Action<NewToken, IssuedToken> {
  const scope = useZoneScope();
  return useAction({
    run: (token) => serviceAccountsApi.createCertificateToken(scope.zone, token),
    invalidates: allOf(scope),
  });
}

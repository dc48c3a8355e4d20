import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { clamp } from 'es-toolkit';
import { cursorPaging } from '@/lib/query/paging';
import type { OrgScope, ZoneScope } from '@/lib/query/scope';
import { changeRequestsApi } from '../adapters/change-requests-api';
import type { ChangeRequest, Proposal, RequestFilter, Timing } from '../types';
import { requestKeys } from './query-keys';

export const requestsOptions = (scope: OrgScope, { search, state, toReview }: RequestFilter) =>
  infiniteQueryOptions({
    queryKey: requestKeys.list(scope, { search, state, toReview }),
    queryFn: ({ pageParam: cursor, signal }) =>
      changeRequestsApi.list(scope.org, { search, state, toReview, cursor }, signal),
    ...cursorPaging,
  });

/**
 * Publishing is polled, because each zone sends its own event, and 2,000 events would restart a large refetch again and
 * again. The interval grows with the request's size, and with the time that publishing has taken.
 */
function publishingInterval(request: ChangeRequest | undefined): number | false {
  if (!request || request.published === null || request.published >= request.zones.length) return false;
  return clamp((Date.now() - Date.parse(request.updatedAt)) / 10, 500 + 2 * request.zones.length, 30_000);
}

export const requestOptions = (scope: OrgScope, id: string) =>
  queryOptions({
    queryKey: requestKeys.detail(scope, id),
    queryFn: ({ signal }) => changeRequestsApi.get(scope.org, id, signal),
    refetchInterval: ({ state }) => publishingInterval(state.data),
    // One request can be larger than the whole stored cache.
    meta: { isStored: false },
  });

export const reviewCountOptions = (scope: OrgScope) =>
  queryOptions({
    queryKey: requestKeys.reviewCount(scope),
    queryFn: ({ signal }) => changeRequestsApi.reviewCount(scope.org, signal),
  });

export const timingOptions = (scope: OrgScope, proposalId: string, proposal: Proposal, timing: Timing = {}) =>
  queryOptions({
    queryKey: requestKeys.timing(scope, proposalId, timing),
    queryFn: ({ signal }) => changeRequestsApi.preview(scope.org, { ...proposal, ...timing }, signal),
    staleTime: 'static',
    gcTime: 0,
  });

export const pendingEditsOptions = (scope: ZoneScope) =>
  queryOptions({
    queryKey: requestKeys.pendingEdits(scope),
    queryFn: ({ signal }) => changeRequestsApi.pendingEdits(scope.zone, signal),
  });

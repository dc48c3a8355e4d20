import { useSuspenseInfiniteQuery, useSuspenseQuery } from '@tanstack/react-query';
import { useOrgScope } from '@/lib/query/scope';
import { type PagedList, usePagedList } from '@/lib/query/paging';
import { useUrlState } from '@/lib/routing/url-state';
import { requestOptions, requestsOptions } from '../lib/query-options';
import { requestsSearchSchema } from '../lib/search-schema';
import type { ChangeRequest, RequestSummary } from '../types';

/** The requests that match the search and the filters in the URL. */
export const useChangeRequests = (): PagedList<RequestSummary> =>
  usePagedList(useSuspenseInfiniteQuery(requestsOptions(useOrgScope(), useUrlState(requestsSearchSchema).shown)));

export function useChangeRequest(id: string): ChangeRequest {
  return useSuspenseQuery(requestOptions(useOrgScope(), id)).data;
}

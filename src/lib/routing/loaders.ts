import type { Permission } from '@contract/permissions';
import {
  CancelledError,
  type InfiniteData,
  type QueryClient,
  type QueryKey,
  type UseInfiniteQueryOptions,
  type UseQueryOptions,
} from '@tanstack/react-query';
import { notFound } from '@tanstack/react-router';
import { noop } from 'es-toolkit';
import { ApiError, hasStatus } from '../api/api-error';
import { lacks, type Permitted } from '../permissions';
import { listSearchSchema } from './url-state';

/* Loaders only prefetch. Cached data is shown at once, and the page's own hook refetches it in the background. */

/** For data that a route requires. A 404 shows the not-found page. */
export async function fetchOrNotFound<Data, Key extends QueryKey>(
  queryClient: QueryClient,
  options: UseQueryOptions<Data, Error, Data, Key>,
  staleTime: number | 'static' = 'static',
): Promise<Data> {
  try {
    return await queryClient.query({ ...options, staleTime });
  } catch (error) {
    // Resetting the cache cancels its requests. That happens when the stored cache turns out to be another user's.
    if (error instanceof CancelledError) return fetchOrNotFound(queryClient, options, staleTime);
    throw hasStatus(error, 404) ? notFound() : error;
  }
}

/** Never throws. The part of the page that reads the query shows the failure, and the rest of the page still works. */
export async function prefetchQuery<Data, Key extends QueryKey>(
  queryClient: QueryClient,
  options: UseQueryOptions<Data, Error, Data, Key>,
): Promise<void> {
  await queryClient.query({ ...options, staleTime: 'static' }).catch(noop);
}

/** Like `prefetchQuery`, for the first page of a list. */
export async function prefetchInfiniteQuery<Data, Key extends QueryKey>(
  queryClient: QueryClient,
  options: UseInfiniteQueryOptions<Data, Error, InfiniteData<Data>, Key, string>,
): Promise<void> {
  await queryClient.infiniteQuery({ ...options, staleTime: 'static' }).catch(noop);
}

export interface LoaderArguments<Params> {
  context: { queryClient: QueryClient };
  params: Params;
  location: { search: object };
}

/** Prefetches the list of a `ListPage`, with the search that is in the URL. */
export const prefetchListPage = <Params, Data, Key extends QueryKey>(
  { context, params, location }: LoaderArguments<Params>,
  optionsOf: (
    scope: NoInfer<Params>,
    search?: string,
  ) => UseInfiniteQueryOptions<Data, Error, InfiniteData<Data>, Key, string>,
): Promise<void> =>
  prefetchInfiniteQuery(context.queryClient, optionsOf(params, listSearchSchema.parse(location.search).search));

/** Guards a page by the `permissions` of its resource. `prefetching` loads the page's own data at the same time. */
export async function requirePermission<Data extends Permitted, Key extends QueryKey>(
  queryClient: QueryClient,
  options: UseQueryOptions<Data, Error, Data, Key>,
  permission: Permission,
  prefetching: Promise<void>,
): Promise<void> {
  // The permission may have been granted after the resource was cached, so refetch before denying access.
  const message =
    lacks(await fetchOrNotFound(queryClient, options), permission) &&
    lacks(await fetchOrNotFound(queryClient, options, 1000), permission);
  if (message) throw new ApiError({ status: 403, code: 'FORBIDDEN', message, missingPermission: permission });
  await prefetching;
}

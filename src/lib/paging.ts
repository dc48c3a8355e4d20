import type { Page } from '@contract/paging';
import {
  type InfiniteData,
  infiniteQueryOptions,
  type QueryKey,
  useInfiniteQuery,
  type UseInfiniteQueryResult,
  useSuspenseInfiniteQuery,
  type UseSuspenseInfiniteQueryOptions,
} from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';

export type Pages<T> = InfiniteData<Page<T>>;
export type PagedOptions<T> = UseSuspenseInfiniteQueryOptions<Page<T>, Error, Pages<T>, QueryKey, string>;

export type ListRequest = { search?: string; cursor?: string };

export function pagedOptions<T>(
  queryKey: QueryKey,
  fetchPage: (cursor: string, signal: AbortSignal) => Promise<Page<T>>,
): PagedOptions<T> {
  return infiniteQueryOptions({
    queryKey,
    queryFn: ({ pageParam, signal }) => fetchPage(pageParam, signal),
    initialPageParam: '',
    getNextPageParam: (page) => page.nextCursor,
  });
}

/** A list as components see it: the items so far, and a way on to its end. */
export interface PagedList<T> {
  items: T[];
  hasMore: boolean;
  isFetching: boolean;
  /** Why the list could not be extended or refreshed. The items that it has are still shown. */
  error: Error | null;
  loadMore: () => void;
  retry: () => void;
}

type PagedQuery<T> = Pick<
  UseInfiniteQueryResult<Pages<T>>,
  'data' | 'hasNextPage' | 'isFetching' | 'error' | 'isFetchNextPageError' | 'fetchNextPage' | 'refetch'
>;

function useAsList<T>({
  data,
  hasNextPage,
  isFetching,
  error,
  isFetchNextPageError,
  fetchNextPage,
  refetch,
}: PagedQuery<T>): PagedList<T> {
  const items = useMemo(() => data?.pages.flatMap((page) => page.items) ?? [], [data]);
  const loadMore = (): void => void fetchNextPage({ cancelRefetch: false });
  return {
    items,
    hasMore: hasNextPage,
    isFetching,
    error,
    loadMore,
    retry: isFetchNextPageError ? loadMore : () => void refetch(),
  };
}

/** For the list that a page is about. Suspends until its first items are there. */
export const usePagedList = <T>(options: PagedOptions<T>): PagedList<T> => useAsList(useSuspenseInfiniteQuery(options));

/** For a secondary list, such as a menu's. It is empty until it has loaded. */
export const useSecondaryList = <T>(options: PagedOptions<T>): PagedList<T> => useAsList(useInfiniteQuery(options));

export const mapItems = <T>(data: Pages<T>, map: (items: T[]) => T[]): Pages<T> => ({
  ...data,
  pages: data.pages.map((page) => ({ ...page, items: map(page.items) })),
});

/** For a select, which has no end to scroll to. */
export function useToTheEnd<T>({ items, hasMore, isFetching, error, loadMore }: PagedList<T>): T[] {
  useEffect(() => {
    if (hasMore && !isFetching && !error) loadMore();
  });
  return items;
}

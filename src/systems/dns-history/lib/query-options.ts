import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { cursorPaging } from '@/lib/query/paging';
import type { ZoneScope } from '@/lib/query/scope';
import { dnsHistoryApi } from '../adapters/dns-history-api';
import type { Change, HistoryFilter, NameFilter } from '../types';
import { historyKeys } from './query-keys';

/** Also kept out of `localStorage`, because after a reload the same name may belong to a new zone. */
const NEVER_REFRESHED = { staleTime: 'static', meta: { isStored: false } } as const;

export const historyOptions = (scope: ZoneScope, { search, name, namePart }: HistoryFilter) =>
  infiniteQueryOptions({
    queryKey: historyKeys.list(scope, { search, name, namePart }),
    queryFn: ({ pageParam: cursor, signal }) =>
      dnsHistoryApi.list(scope.zone, { search, name, namePart, cursor }, signal),
    ...cursorPaging,
  });

/** A saved change is immutable, so it is fetched once. */
export const changeOptions = (scope: ZoneScope, number: number) =>
  queryOptions({
    queryKey: historyKeys.change(scope, number),
    queryFn: ({ signal }): Promise<Change> => dnsHistoryApi.get(scope.zone, number, {}, signal),
    ...NEVER_REFRESHED,
  });

export const diffOptions = (scope: ZoneScope, number: number, filter: NameFilter = {}) =>
  infiniteQueryOptions({
    queryKey: historyKeys.diff(scope, number, filter),
    queryFn: async ({ pageParam: cursor, signal }) => {
      const { diff, nextCursor } = await dnsHistoryApi.get(scope.zone, number, { ...filter, cursor }, signal);
      return { items: diff, nextCursor };
    },
    ...cursorPaging,
    ...NEVER_REFRESHED,
  });

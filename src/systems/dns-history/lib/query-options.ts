import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { cursorPaging } from '@/lib/query/paging';
import type { ZoneScope } from '@/lib/query/scope';
import { dnsHistoryApi } from '../adapters/dns-history-api';
import type { Change, ChangeId, HistoryFilter, NameFilter } from '../types';
import { historyKeys } from './query-keys';

/** Also kept out of `localStorage`, where the diffs would crowd out everything else. */
const NEVER_REFRESHED = { staleTime: 'static', meta: { isStored: false } } as const;

export const historyOptions = (scope: ZoneScope, { search, name, namePart }: HistoryFilter) =>
  infiniteQueryOptions({
    queryKey: historyKeys.list(scope, { search, name, namePart }),
    queryFn: ({ pageParam: cursor, signal }) =>
      dnsHistoryApi.list(scope.zone, { search, name, namePart, cursor }, signal),
    ...cursorPaging,
  });

/** A saved change is immutable, so it is fetched once. */
export const changeOptions = (scope: ZoneScope, id: ChangeId) =>
  queryOptions({
    queryKey: historyKeys.change(scope, id),
    queryFn: ({ signal }): Promise<Change> => dnsHistoryApi.get(scope.zone, id.number, {}, signal),
    ...NEVER_REFRESHED,
  });

export const diffOptions = (scope: ZoneScope, id: ChangeId, filter: NameFilter = {}) =>
  infiniteQueryOptions({
    queryKey: historyKeys.diff(scope, id, filter),
    queryFn: async ({ pageParam: cursor, signal }) => {
      const { diff, nextCursor } = await dnsHistoryApi.get(scope.zone, id.number, { ...filter, cursor }, signal);
      return { items: diff, nextCursor };
    },
    ...cursorPaging,
    ...NEVER_REFRESHED,
  });

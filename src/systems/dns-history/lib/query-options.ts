import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { cursorPaging } from '@/lib/query/paging';
import type { ZoneScope } from '@/lib/query/scope';
import { dnsHistoryApi } from '../adapters/dns-history-api';
import type { Change, ChangeId, HistoryFilter } from '../types';
import { historyKeys } from './query-keys';

/** Also kept out of `localStorage`, where the diffs would crowd out everything else. */
const NEVER_REFRESHED = { staleTime: 'static', meta: { isStored: false } } as const;

export const historyOptions = (scope: ZoneScope, { search, name }: HistoryFilter) =>
  infiniteQueryOptions({
    queryKey: historyKeys.list(scope, { search, name }),
    queryFn: ({ pageParam: cursor, signal }) => dnsHistoryApi.list(scope.zone, { search, name, cursor }, signal),
    ...cursorPaging,
  });

/** A saved change is immutable, so it is fetched once. */
export const changeOptions = (scope: ZoneScope, id: ChangeId) =>
  queryOptions({
    queryKey: historyKeys.change(scope, id),
    queryFn: ({ signal }): Promise<Change> => dnsHistoryApi.get(scope.zone, id.number, {}, signal),
    ...NEVER_REFRESHED,
  });

export const diffOptions = (scope: ZoneScope, id: ChangeId, name?: string) =>
  infiniteQueryOptions({
    queryKey: historyKeys.diff(scope, id, name),
    queryFn: async ({ pageParam: cursor, signal }) => {
      const { diff, nextCursor } = await dnsHistoryApi.get(scope.zone, id.number, { name, cursor }, signal);
      return { items: diff, nextCursor };
    },
    ...cursorPaging,
    ...NEVER_REFRESHED,
  });

import { type PagedOptions, pagedOptions } from '@/lib/paging';
import { type Options, options } from '@/lib/query-options';
import type { ZoneScope } from '@/lib/scope';
import { dnsHistoryApi } from '../adapters/dns-history-api';
import type { Change, HistoryFilter, SetDiff, Undo, UndoResult } from '../types';
import { historyKeys } from './query-keys';

/** So it is not stored either: after a reload, the same address may be that of a new zone. */
const NEVER_REFRESHED = { staleTime: 'static', meta: { isStored: false } } as const;

export const historyOptions = (scope: ZoneScope, { search, name }: HistoryFilter): PagedOptions<Change> =>
  pagedOptions(historyKeys.list(scope, { search, name }), (cursor, signal) =>
    dnsHistoryApi.list(scope.zone, { search, name, cursor }, signal),
  );

/** A change never changes, so it is fetched once. */
export const changeOptions = (scope: ZoneScope, number: number): Options<Change> => ({
  ...options<Change>(historyKeys.change(scope, number), (signal) => dnsHistoryApi.get(scope.zone, number, {}, signal)),
  ...NEVER_REFRESHED,
});

export const diffOptions = (scope: ZoneScope, number: number, name?: string): PagedOptions<SetDiff> => ({
  ...pagedOptions(historyKeys.diff(scope, number, name), async (cursor, signal) => {
    const { diff, nextCursor } = await dnsHistoryApi.get(scope.zone, number, { name, cursor }, signal);
    return { items: diff, nextCursor };
  }),
  ...NEVER_REFRESHED,
});

export const previewOptions = (scope: ZoneScope, undo: Undo): Options<UndoResult> => ({
  ...options(historyKeys.preview(scope, undo), (signal) => dnsHistoryApi.preview(scope.zone, undo, signal)),
  staleTime: 'static',
  gcTime: 0,
});

import { useSuspenseInfiniteQuery, useSuspenseQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { type PagedList, usePagedList } from '@/lib/query/paging';
import { useZoneScope } from '@/lib/query/scope';
import { useUrlState } from '@/lib/routing/url-state';
import { useZone } from '@/systems/dns-zones';
import { changeOptions, diffOptions, historyOptions } from '../lib/query-options';
import { historySearchSchema } from '../lib/search-schema';
import type { Change, ChangeId, NameFilter, SetDiff } from '../types';

export function useHistory(): PagedList<Change & { id: string }> {
  const list = usePagedList(
    useSuspenseInfiniteQuery(historyOptions(useZoneScope(), useUrlState(historySearchSchema).shown)),
  );
  return {
    ...list,
    items: useMemo(() => list.items.map((change) => ({ ...change, id: String(change.number) })), [list.items]),
  };
}

const useChangeId = (number: number): ChangeId => ({ zoneId: useZone(useZoneScope()).id, number });

export const useChange = (number: number): Change =>
  useSuspenseQuery(changeOptions(useZoneScope(), useChangeId(number))).data;

export const useDiff = (number: number, filter?: NameFilter): PagedList<SetDiff> =>
  usePagedList(useSuspenseInfiniteQuery(diffOptions(useZoneScope(), useChangeId(number), filter)));

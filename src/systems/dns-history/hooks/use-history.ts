import { useSuspenseQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { type PagedList, usePagedList } from '@/lib/paging';
import { useZoneScope } from '@/lib/scope';
import { useUrlState } from '@/lib/url-state';
import { historySearchSchema } from '../lib/dns-history-schemas';
import { changeOptions, diffOptions, historyOptions } from '../lib/query-options';
import type { Change, SetDiff } from '../types';

export function useHistory(): PagedList<Change & { id: string }> {
  const list = usePagedList(historyOptions(useZoneScope(), useUrlState(historySearchSchema).shown));
  return {
    ...list,
    items: useMemo(() => list.items.map((change) => ({ ...change, id: String(change.number) })), [list.items]),
  };
}

export const useChange = (number: number): Change => useSuspenseQuery(changeOptions(useZoneScope(), number)).data;

export const useDiff = (number: number, name?: string): PagedList<SetDiff> =>
  usePagedList(diffOptions(useZoneScope(), number, name));

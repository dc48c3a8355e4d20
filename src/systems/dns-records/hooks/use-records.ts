import {
  type InfiniteData,
  useQuery,
  useQueryClient,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { setId } from '@contract/dns/record-sets';
import type { Page } from '@contract/paging';
import { type PagedList, usePagedList } from '@/lib/query/paging';
import type { ZoneScope } from '@/lib/query/scope';
import { useSettled } from '@/lib/ui/use-settled';
import { UNSAVED } from '../lib/edits';
import { recordKeys } from '../lib/query-keys';
import { recordSetOptions, recordsOptions, shownSetOptions } from '../lib/query-options';
import type { RecordFilter, RecordSet, SetKey } from '../types';

export const useRecords = (scope: ZoneScope, filter: RecordFilter): PagedList<RecordSet> =>
  usePagedList(useSuspenseInfiniteQuery(recordsOptions(scope, filter)));

export const useRecordSet = (scope: ZoneScope, key: SetKey): RecordSet | null =>
  useSuspenseQuery(recordSetOptions(scope, key)).data;

/** The set that a form starts from. Uses the table's row if it is loaded, so that the panel opens at once. */
export function useSetToEdit(scope: ZoneScope, key: SetKey): RecordSet | null {
  const client = useQueryClient();
  const inTable = (): RecordSet | undefined =>
    client
      .getQueriesData<InfiniteData<Page<RecordSet>>>({ queryKey: recordKeys.lists(scope), type: 'active' })
      .flatMap(([, data]) => data?.pages.flatMap(({ items }) => items) ?? [])
      .find((set) => setId(set) === setId(key) && set.version !== UNSAVED);
  const { data } = useSuspenseQuery({ ...recordSetOptions(scope, key), initialData: inTable });
  const row = inTable();
  return row && (!data || row.version > data.version) ? row : data;
}

/** Returns a function that fetches a set from the API, even if it is cached. */
export function useLatestSet(scope: ZoneScope): (key: SetKey) => Promise<RecordSet | null> {
  const client = useQueryClient();
  return (key) => client.query({ ...recordSetOptions(scope, key), staleTime: 0 });
}

/** The set that a new record's values would be added to. It is null until it has loaded, and if there is none. */
export function useSetToAddTo(scope: ZoneScope, key: SetKey | undefined): RecordSet | null {
  const { data } = useQuery(shownSetOptions(scope, useSettled(key)));
  return data && key && setId(data) === setId(key) ? data : null;
}

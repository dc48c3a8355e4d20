import { union } from 'es-toolkit';
import { useMemo } from 'react';
import { setId } from '@contract/dns/record-sets';
import type { PagedList } from '@/lib/query/paging';
import { useZoneScope } from '@/lib/query/scope';
import { markOf, type Staged } from '../lib/draft';
import { compareSets } from '../lib/edits';
import type { RecordFilter, Row, SetData } from '../types';
import { useDraft } from './use-draft';
import { useRecords } from './use-records';

const shownSet = ({ set, base }: Staged): SetData => (set.values.length > 0 ? set : (base ?? set));

/** The zone's records with the draft's edits applied. The draft is never written to the query cache. */
export function useTableRows(filter: RecordFilter): PagedList<Row> {
  const list = useRecords(useZoneScope(), filter);
  const { byId } = useDraft();
  const { items, hasMore } = list;
  const { search = '', type } = filter;

  const rows = useMemo((): Row[] => {
    if (byId.size === 0) return items;
    const listed = new Set(items.map(setId));
    const last = hasMore ? items.at(-1) : undefined;
    // These are new, or someone has deleted their record set since.
    const added = [...byId.values()]
      .map((entry) => ({ set: shownSet(entry), mark: markOf(entry) }))
      .filter(
        ({ set }) => !listed.has(setId(set)) && (!type || type === set.type) && (!last || compareSets(set, last) < 0),
      )
      .filter(({ set }) =>
        [set.name, ...set.values, set.comment].join(' ').toLowerCase().includes(search.toLowerCase()),
      )
      .map(({ set, mark }): Row => ({ ...set, version: 0, mark }));
    const marked = items.map((row): Row => {
      const entry = byId.get(setId(row));
      if (!entry) return row;
      if (entry.set.values.length === 0) return { ...row, mark: 'deleted' };
      // Someone may have created the set since it was staged. Its values must stay in view.
      const values = entry.base ? entry.set.values : union(row.values, entry.set.values);
      return { ...row, ...entry.set, values, mark: 'edited' };
    });
    return added.length > 0 ? [...marked, ...added].toSorted(compareSets) : marked;
  }, [items, hasMore, byId, search, type]);

  return { ...list, items: rows };
}

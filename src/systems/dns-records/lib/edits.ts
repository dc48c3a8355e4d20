import type { InfiniteData } from '@tanstack/react-query';
import { toUnicode } from '@contract/dns/idn';
import { sortKey } from '@contract/dns/names';
import { setId } from '@contract/dns/record-sets';
import { isRecordType } from '@contract/dns/record-type-names';
import type { Page } from '@contract/paging';
import type { Proposal } from '@/systems/change-requests';
import type { ChangeResult, Edit, RecordSet, SetKey } from '../types';

/** The version of a row that is shown before the API has confirmed it. */
export const UNSAVED = -1;

export const deletionOf = (set: RecordSet): Edit => ({ ...set, values: [], baseVersion: set.version });

export function keyFromId(id: string): SetKey | undefined {
  const [name, type = ''] = id.split(' ');
  return name && isRecordType(type) ? { name, type } : undefined;
}

/** Sorts as the API does, so that a new row does not move after the refetch. */
export function compareSets(a: SetKey, b: SetKey): number {
  const [first, second] = a.name === b.name ? [a.type, b.type] : [sortKey(a.name), sortKey(b.name)];
  return first < second ? -1 : first > second ? 1 : 0;
}

/** Applies edits to the loaded pages of a list. `matchesFilter` says whether a set that is new to the list belongs in it. */
export function withEdits(
  data: InfiniteData<Page<RecordSet>, string>,
  edits: Edit[],
  version: number,
  matchesFilter: (set: SetKey) => boolean,
): InfiniteData<Page<RecordSet>, string> {
  const edited = new Set(edits.map(setId));
  const listed = new Set(data.pages.flatMap(({ items }) => items.map(setId)));
  let waiting: RecordSet[] = edits
    .filter((edit) => edit.values.length > 0 && (listed.has(setId(edit)) || matchesFilter(edit)))
    .map(({ name, type, ttl, values, comment }) => ({ name, type, ttl, values, comment, version }));

  const pages = data.pages.map((page) => {
    const last = page.items.at(-1);
    // A set that sorts after every loaded row is left out. It arrives when its page is fetched.
    const belongs = (set: SetKey): boolean => !page.nextCursor || !last || compareSets(set, last) <= 0;
    const arriving = waiting.filter(belongs);
    waiting = waiting.filter((set) => !belongs(set));
    const kept = page.items.filter((set) => !edited.has(setId(set)));
    return arriving.length === 0 && kept.length === page.items.length
      ? page
      : { ...page, items: [...kept, ...arriving].toSorted(compareSets) };
  });
  return { ...data, pages };
}

/** Says what saving a form's set did. A rename onto an equal set only deletes the old one. */
export function describeSaved(key: SetKey, { diff }: ChangeResult): string {
  const [first] = diff;
  return !first || diff.some((entry) => setId(entry) === setId(key) && entry.after)
    ? `Saved ${toUnicode(setId(key))}.`
    : `Deleted ${toUnicode(setId(first))}.`;
}

/** The edits as a change request, which merges with what others change while it waits. */
export const proposalFor = (zone: string, edits: Edit[]): Proposal => ({ zones: [{ name: zone, edits, merge: true }] });

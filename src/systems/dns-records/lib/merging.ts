import { union } from 'es-toolkit';
import { mergeSet, type Versions } from '@contract/dns/merge';
import type { SetContent } from '@contract/dns/record-sets';
import { descriptionOf } from '@contract/dns/record-types';
import type { SetData } from '../types';

const contentOf = (set: SetData): SetContent | null => (set.values.length > 0 ? set : null);

/** Adding values starts from the TTL and the comment that the form showed, and removes no value. */
export const baseOfAddition = (shown: SetContent | null): SetContent | null => shown && { ...shown, values: [] };

/** My set with the changes of both sides. Undefined if they conflict. */
export function merged(mine: SetData, { base, theirs }: Omit<Versions, 'mine'>): SetData | undefined {
  const { content, conflicts } = mergeSet(mine.type, { base, mine: contentOf(mine), theirs });
  return conflicts.length > 0 ? undefined : { ...mine, values: [], ...content };
}

/** Like `merged`, but if both sides replaced the same value, it keeps both new ones. In other conflicts, mine wins. */
export function keepBoth(mine: SetData, { base, theirs }: Omit<Versions, 'mine'>): SetData | undefined {
  const { content, conflicts } = mergeSet(mine.type, { base, mine: contentOf(mine), theirs });
  if (!conflicts.includes('values')) return { ...mine, values: [], ...content };
  if (!theirs || !content || descriptionOf(mine.type).single) return undefined;
  return { ...mine, ...content, values: union(theirs.values, mine.values) };
}

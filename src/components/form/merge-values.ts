import { isSameValue } from '@contract/same-value';
import { differenceWith, unionWith } from 'es-toolkit';

/** A field of a form that someone else has changed. */
export interface TheirChange {
  field: string;
  theirs: unknown;
  /** What the field holds once both edits are merged. */
  merged: unknown;
}

/** A list gets both sides' additions and removals. Any other value stays as the user typed it. */
function mergeValue(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (isSameValue(mine, base)) return theirs;
  if (!Array.isArray(base) || !Array.isArray(mine) || !Array.isArray(theirs)) return mine;
  const [removed, added] = [differenceWith(base, mine, isSameValue), differenceWith(mine, base, isSameValue)];
  return unionWith(differenceWith(theirs, removed, isSameValue), added, isSameValue);
}

export const mergeValues = (
  base: Record<string, unknown>,
  mine: Record<string, unknown>,
  theirs: Record<string, unknown>,
): TheirChange[] =>
  Object.entries(theirs)
    .filter(([field, value]) => !isSameValue(value, base[field]))
    .map(([field, value]) => ({ field, theirs: value, merged: mergeValue(base[field], mine[field], value) }));

import { difference, union, xor } from 'es-toolkit';
import { DEFAULT_TTL, type SetContent, type SetKey, withSerial } from './record-sets';
import { valuesProblem } from './set-rules';

/** Three versions of one record set. Null means that it does not exist. */
export interface Versions {
  /** What both sides started from. */
  base: SetContent | null;
  mine: SetContent | null;
  theirs: SetContent | null;
}

export type MergeConflict = keyof SetContent;

export interface Merged {
  /** Both sides' changes. Where they conflict, it has mine. */
  content: SetContent | null;
  conflicts: MergeConflict[];
}

const NO_SET: SetContent = { ttl: DEFAULT_TTL, values: [], comment: '' };

const countSpf = (values: string[]): number => values.filter((value) => /^"v=spf1[ "]/i.test(value)).length;

/** Undefined if both sides did different things to the same value, or if the result would be invalid. */
function mergeValues(type: SetKey['type'], base: string[], mine: string[], theirs: string[]): string[] | undefined {
  const [removed, added] = [difference(base, mine), difference(mine, base)];
  const bothRemovedOne = difference(removed, theirs).length > 0;
  if (bothRemovedOne && xor(added, difference(theirs, base)).length > 0) return undefined;
  // If they left the values alone, my order stays.
  const values = xor(base, theirs).length === 0 ? mine : union(difference(theirs, removed), added);
  const gainsSecondSpf = type === 'TXT' && countSpf(values) > Math.max(1, countSpf(mine), countSpf(theirs));
  return gainsSecondSpf || (values !== mine && valuesProblem({ type, values })) ? undefined : values;
}

/**
 * The three-way merge of a record set. Changes to different values or fields merge. A conflict is a different change to
 * the same value or field, or a result that is not valid.
 */
export function mergeSet(type: SetKey['type'], versions: Versions): Merged {
  // The portal changes the serial by itself, so it is nobody's change.
  const valuesOf = (set: SetContent | null): string[] =>
    set?.values.map((value) => (type === 'SOA' ? withSerial(value, 0) : value)) ?? [];
  const base = versions.base ?? NO_SET;
  // Deleting a record set removes its values, and says nothing about its other fields.
  const [mine, theirs] = [versions.mine ?? base, versions.theirs ?? base];
  const conflicts: MergeConflict[] = [];

  function mergeField<Field extends 'ttl' | 'comment'>(field: Field): SetContent[Field] {
    if (mine[field] === base[field]) return theirs[field];
    if (theirs[field] !== base[field] && theirs[field] !== mine[field]) conflicts.push(field);
    return mine[field];
  }

  const merged = mergeValues(type, valuesOf(versions.base), valuesOf(versions.mine), valuesOf(versions.theirs));
  const editsDeletedSet =
    merged?.length === 0 && !versions.theirs && (mine.ttl !== base.ttl || mine.comment !== base.comment);
  const values = merged && !editsDeletedSet ? merged : valuesOf(versions.mine);
  if (values !== merged) conflicts.push('values');
  if (values.length === 0) return { content: null, conflicts };
  return { content: { ttl: mergeField('ttl'), values, comment: mergeField('comment') }, conflicts };
}

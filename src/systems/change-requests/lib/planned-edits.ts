import { attempt, DnsError } from '@contract/dns/dns-error';
import { mergeSet } from '@contract/dns/merge';
import { setId, type SetKey } from '@contract/dns/record-sets';
import { readTypedTtl } from '@contract/dns/ttl';
import type { Edit, RequestDiff, RequestPart, ZoneEdits } from '../types';

/** What the author has typed for one edit. `values` has one value on each line. */
export interface TypedEdit {
  values: string;
  ttl: string;
}

/** The edits that the author has changed or dropped, by `editId`. */
export type Revisions = ReadonlyMap<string, TypedEdit | 'dropped'>;

export const editId = (zone: string, set: SetKey): string => `${zone} ${setId(set)}`;

/** False for a side effect, which the API adds to the diff by itself. */
export const isEdit = ({ baseVersion }: RequestDiff): boolean => baseVersion !== undefined;

export function problemsOf({ values, ttl }: TypedEdit): Partial<TypedEdit> {
  const seconds = attempt(() => readTypedTtl(ttl));
  return {
    ...(values.trim() === '' && { values: 'Enter at least one value, or drop the edit.' }),
    ...(seconds instanceof DnsError && { ttl: seconds.message }),
  };
}

/** What an edit makes of its record set, together with what others have changed there since. */
export const mergedContent = ({ type, before, after, changedTo }: RequestDiff): RequestDiff['after'] =>
  changedTo === undefined ? after : mergeSet(type, { base: before, mine: after, theirs: changedTo }).content;

function plannedEdit(set: RequestDiff, typed: TypedEdit | undefined): Edit {
  const { name, type, baseVersion = null } = set;
  const after = mergedContent(set);
  if (!typed) return { name, type, baseVersion, values: [], ...after };
  const values = typed.values.split('\n').flatMap((line) => line.trim() || []);
  return { name, type, baseVersion, comment: after?.comment, values, ttl: readTypedTtl(typed.ttl) };
}

/** The request's edits with the author's revisions. A zone with no edits left is left out. */
export const plannedZones = (parts: RequestPart[], revisions: Revisions): ZoneEdits[] =>
  parts
    .map(({ name, diff }) => ({
      name,
      merge: true,
      edits: diff.filter(isEdit).flatMap((set) => {
        const revision = revisions.get(editId(name, set));
        return revision === 'dropped' ? [] : [plannedEdit(set, revision)];
      }),
    }))
    .filter(({ edits }) => edits.length > 0);

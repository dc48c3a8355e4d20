import type { SetContent, SetData, SetKey } from '@contract/dns/record-sets';
import type { RecordType } from '@contract/dns/record-type-names';
import type { RecordSet } from '@contract/records';

export type { ChangeResult } from '@contract/changes';
export type { SetData, SetKey } from '@contract/dns/record-sets';
export type { RecordSet, RecordType };

/** A set's new canonical content, with the version that the edit is based on. No values means "delete". */
export interface Edit extends SetData {
  baseVersion: number | null;
}

export interface RecordFilter {
  search?: string;
  type?: RecordType;
}

export interface NewChange {
  edits: Edit[];
  message?: string;
}

/** A row of the table. If it has a mark, it shows the draft's version of the set. */
export interface Row extends RecordSet {
  mark?: 'new' | 'edited' | 'deleted';
}

/** A set that differs from the version that the user last saw. `theirs` is null if it has been deleted. */
export interface Conflict {
  key: SetKey;
  theirs: RecordSet | null;
  /** The version that the user started from. */
  base: SetContent | null;
  /** The user tried to create this set, but it already exists. */
  alreadyExists: boolean;
}

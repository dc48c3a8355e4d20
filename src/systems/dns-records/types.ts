import type { SetData, SetKey } from '@contract/dns/record-sets';
import type { RecordType } from '@contract/dns/record-type-names';
import type { RecordSet } from '@contract/records';

export type { ChangeResult } from '@contract/changes';
export type { SetData, SetKey } from '@contract/dns/record-sets';
export type { RecordSet, RecordType };

/** A canonical set as it should become, with the version that it was seen at. No values means "delete". */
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

/** A row of the table. With a mark, it shows what the draft makes of the set. */
export interface Row extends RecordSet {
  mark?: 'new' | 'edited' | 'deleted';
}

/** A set that is not as the person took it to be. `theirs` is null if it has been deleted. */
export interface Clash {
  key: SetKey;
  theirs: RecordSet | null;
  /** The person did not start from this set: it was there already. */
  isAnother: boolean;
}

import type { SetData } from '@contract/dns/record-sets';
import type { RecordType } from '@contract/dns/record-type-names';

export type { ChangeResult } from '@contract/changes';
export type { SetData, SetKey } from '@contract/dns/record-sets';
export type { RecordSet } from '@contract/records';
export type { RecordType };

/** A canonical set as it should become, with the version that it was seen at. No values means "delete". */
export interface Edit extends SetData {
  baseVersion: number | null;
}

export interface RecordFilter {
  search?: string;
  type?: RecordType;
}

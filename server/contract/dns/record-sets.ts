import { APEX } from './name-order';
import type { RecordType } from './record-type-names';

/** The TTL of a new record set for which none is given. */
export const DEFAULT_TTL = 3600;

export interface SetKey {
  name: string;
  type: RecordType;
}

export interface SetContent {
  ttl: number;
  values: string[];
  comment: string;
}

/** One name, one type, one TTL, and canonical values. In an edit, an empty list of values means "delete". */
export interface SetData extends SetKey, SetContent {}

export const setId = ({ name, type }: SetKey): string => `${name} ${type}`;

/** The SOA and the apex NS record set: they can be edited, but never deleted or imported. */
export const isZonesOwn = ({ name, type }: { name: string; type: string }): boolean =>
  type === 'SOA' || (type === 'NS' && name === APEX);

/** Ignores the order of values, which has no meaning in DNS. */
export function sameContent(a: SetContent, b: SetContent): boolean {
  if (a.ttl !== b.ttl || a.comment !== b.comment || a.values.length !== b.values.length) return false;
  const values = new Set(a.values);
  return b.values.every((value) => values.has(value));
}

export const withSerial = (soa: string, serial: number): string => soa.split(' ').with(2, String(serial)).join(' ');

/** Like `sameContent`, for record sets that may not exist. A SOA's serial is ignored. */
export function sameSet(type: RecordType, a: SetContent | null, b: SetContent | null): boolean {
  if (!a || !b) return a === b;
  const comparable = (set: SetContent): SetContent =>
    type === 'SOA' ? { ...set, values: set.values.map((soa) => withSerial(soa, 0)) } : set;
  return sameContent(comparable(a), comparable(b));
}

import { and, eq } from 'drizzle-orm';
import { APEX, sortKey } from '../../contract/dns/names';
import { withSerial } from '../../contract/dns/record-sets';
import type { Db } from '../../db/database';
import { onlyRow } from '../../db/rows';
import { zones } from '../zones/tables';
import { searchTextOf } from './search-text';
import { recordSets } from './tables';

const RANGE = 2 ** 32;

/** Serials wrap around (RFC 1982). */
export const isAhead = (serial: number, other: number): boolean =>
  serial !== other && (serial - other + RANGE) % RANGE < RANGE / 2;

/** `YYYYMMDDnn` where that is higher, since a zone that moves here most likely had such a serial. */
export function nextSerial(serial: number, now: Date = new Date()): number {
  const today = Number(now.toISOString().slice(0, 10).replaceAll('-', '')) * 100;
  return Math.max(serial + 1, today) % RANGE;
}

/** The zone must be locked. The SOA keeps its version, or each change would conflict with an edit of its timers. */
export async function writeSerial(db: Db, zoneId: string, serial: number): Promise<void> {
  const isSoa = and(eq(recordSets.zoneId, zoneId), eq(recordSets.sortKey, sortKey(APEX)), eq(recordSets.type, 'SOA'));
  const soa = onlyRow(await db.select().from(recordSets).where(isSoa));
  const values = soa.values.map((value) => withSerial(value, serial));
  await db
    .update(recordSets)
    .set({ values, searchText: searchTextOf({ ...soa, values }) })
    .where(isSoa);
  await db.update(zones).set({ serial }).where(eq(zones.id, zoneId));
}

import { and, eq, inArray, not, or, type SQL, sql } from 'drizzle-orm';
import { absoluteName } from '../../../contract/dns/names';
import type { SetKey } from '../../../contract/dns/record-sets';
import { classlessBlockOf } from '../../../contract/dns/reverse-zones';
import type { Db } from '../../../db/database';
import { escapeLike } from '../../../db/paging';
import { recordSets } from '../../../db/tables/records';
import { NOT_DELETED, type ZoneRow, zones } from '../../../db/tables/zones';
import { forEachInTurns } from '../../../modules/turns';
import { IS_REVERSE, loadReverseZones, ptrPlaces } from './reverse-zones';

/** A name in a forward zone that has an address. */
export interface Holder extends SetKey {
  zoneId: string;
  autoPtr: boolean;
  /** The absolute name. */
  target: string;
  address: string;
  ttl: number;
}

/** Above this many reverse zones, reading all addresses is cheaper than listing the prefixes in the query. */
const MOST_PREFIXES = 20;

/** Matches at least the record sets with an address in a reverse zone. */
function mayBeIn({ name }: ZoneRow): SQL | undefined {
  if (name.endsWith('.ip6.arpa')) return eq(recordSets.type, 'AAAA');
  const prefix = (classlessBlockOf(name)?.parent ?? name).split('.').slice(0, -2).toReversed().join('.');
  return and(eq(recordSets.type, 'A'), sql`${recordSets.searchText} like ${`%${escapeLike(prefix)}%`}`);
}

/**
 * For each of an organization's reverse zones in `wanted`: the forward names that have its addresses, by the name of
 * the PTR record. Names that were written earlier come first.
 */
export async function holdersIn(
  db: Db,
  organizationId: string,
  wanted: ZoneRow[],
  which?: SQL,
): Promise<Map<string, Map<string, Holder[]>>> {
  const placeOf = ptrPlaces(await loadReverseZones(db, organizationId));
  const { zoneId, name, type, ttl, values } = recordSets;
  const inBlocks = wanted.length > MOST_PREFIXES ? inArray(type, ['A', 'AAAA']) : or(...wanted.map(mayBeIn));
  const sets = await db
    .select({ zoneId, name, type, ttl, values, zone: zones.name, autoPtr: zones.autoPtr })
    .from(recordSets)
    .innerJoin(zones, eq(zones.id, zoneId))
    .where(and(eq(zones.organizationId, organizationId), NOT_DELETED, not(IS_REVERSE), inBlocks, which))
    .orderBy(recordSets.version, recordSets.sortKey);

  const holders = new Map(wanted.map(({ id }) => [id, new Map<string, Holder[]>()]));
  await forEachInTurns(sets, ({ values: addresses, zone, ...set }) => {
    for (const address of addresses) {
      const place = placeOf(address);
      const inZone = place && holders.get(place.zone.id);
      const holder = { ...set, address, target: absoluteName(set.name, zone) };
      if (place && !inZone?.get(place.name)?.push(holder)) inZone?.set(place.name, [holder]);
    }
  });
  return holders;
}

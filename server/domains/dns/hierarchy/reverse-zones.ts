import { and, eq, inArray, or, type SQL, sql } from 'drizzle-orm';
import { groupBy, sortBy, uniq } from 'es-toolkit';
import { classlessBlockOf, ptrOwnerIn, reverseNameOf } from '../../../contract/dns/reverse-zones';
import type { Db } from '../../../db/database';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { type HostedZone, selectHostedZones } from '../../../db/zone-queries';
import { ancestorsOf, isBelow, withAncestors } from './relatives';

export const IS_REVERSE: SQL = sql`(${isBelow('in-addr.arpa')} or ${isBelow('ip6.arpa')})`;

/** Above this many addresses, reading all reverse zones is cheaper than listing the possible ones in the query. */
const MOST_ADDRESSES = 20;

/** An organization's reverse zones. With `addresses`, at least those that cover them. */
export function loadReverseZones(db: Db, organizationId: string, addresses?: string[]): Promise<HostedZone[]> {
  const names = addresses && addresses.length <= MOST_ADDRESSES ? addresses.map(reverseNameOf) : undefined;
  const which = names
    ? or(
        inArray(zones.name, uniq(names.flatMap(withAncestors))),
        // A classless zone is beside the address's name, and not above it.
        ...uniq(names.flatMap((name) => ancestorsOf(name).slice(0, 1))).map((parent) => isBelow(parent)),
      )
    : IS_REVERSE;
  return selectHostedZones(db).where(and(eq(zones.organizationId, organizationId), NOT_DELETED, which));
}

export interface PtrPlace {
  zone: HostedZone;
  name: string;
}

/** Returns a function that finds where an address's PTR record belongs: in the smallest of the zones that cover it. */
export function ptrPlaces(reverseZones: HostedZone[]): (address: string) => PtrPlace | undefined {
  const sizeOf = ({ name }: HostedZone): number => {
    const block = classlessBlockOf(name);
    return block ? block.last - block.first : Infinity;
  };
  const at = groupBy(sortBy(reverseZones, [sizeOf]), ({ name }) => classlessBlockOf(name)?.parent ?? name);
  return (address) => {
    for (const zone of withAncestors(reverseNameOf(address)).flatMap((above) => at[above] ?? [])) {
      const name = ptrOwnerIn(zone.name, address);
      if (name) return { zone, name };
    }
    return undefined;
  };
}

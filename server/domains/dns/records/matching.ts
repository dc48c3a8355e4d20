import { and, type Column, eq, or, type SQL, sql } from 'drizzle-orm';
import { isIP } from 'node:net';
import { readIpv6 } from '../../../contract/dns/addresses';
import { isRecordType } from '../../../contract/dns/record-type-names';
import { asStoredName, escapeLike } from '../../../db/paging';
import { recordSets } from '../../../db/tables/records';
import { ownerInSearch } from './search-text';
import { atTypedName, containsText } from './sets';

/* What a typed search finds among record sets. */

interface SetTable {
  name: Column;
  type: Column;
  sortKey: Column;
}

/** The address that a search is, in its stored form. One that ends in a colon is the start of longer ones. */
export function addressInSearch(search: string): string | undefined {
  if (!isIP(search) || /%|:$/.test(search)) return undefined;
  return isIP(search) === 6 ? readIpv6(search) : search;
}

/** Matches whole IP addresses only: a search for 192.0.2.7 must not find 192.0.2.70. */
function containsAddress(address: string): SQL | undefined {
  const [before, after] = address.includes(':')
    ? ['(?:^|[^0-9a-f:]|ip6:)', '(?![0-9a-f:])']
    : ['(?<![0-9.])', '(?![0-9])'];
  return and(containsText(address), sql`${recordSets.searchText} ~ ${before + address.replaceAll('.', '\\.') + after}`);
}

const nameContains = (table: SetTable, part: string): SQL =>
  sql`${table.name} like ${`%${escapeLike(asStoredName(part))}%`}`;

/** Matches the record set that a full name in the zone, or an address in a reverse zone, stands for. */
export function atOwnerInSearch(table: SetTable, search: string, zone: string): SQL | undefined {
  const owner = ownerInSearch(search, zone);
  return owner ? atTypedName(table, owner, zone) : undefined;
}

/** Matches a part of a name, or a full name. */
export const nameMatching = (table: SetTable, search: string, zone: string): SQL | undefined =>
  or(nameContains(table, search), atOwnerInSearch(table, search, zone));

/** Matches a search that is a type, or a name and a type as lists show them: `MX` or `www A`. */
export function typeMatching(table: SetTable, search: string): SQL | undefined {
  const [, name, word = ''] = /^(?:(\S+) +)?(\S+)$/.exec(search) ?? [];
  const type = word.toUpperCase();
  return isRecordType(type) ? and(eq(table.type, type), name ? nameContains(table, name) : undefined) : undefined;
}

/** Matches a stored record set by its name, type, values or comment. */
export function contentMatching(search: string): SQL | undefined {
  const address = addressInSearch(search);
  return address ? containsAddress(address) : or(containsText(search), typeMatching(recordSets, search));
}

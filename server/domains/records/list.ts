import { and, eq, like, or, type SQL, sql } from 'drizzle-orm';
import type { Call } from '../../context';
import { attempt, DnsError } from '../../contract/dns/dns-error';
import { readTypedOwner, sortKey } from '../../contract/dns/names';
import type { Page } from '../../contract/paging';
import type { RecordSet, RecordsQuery } from '../../contract/records';
import { escapeLike, mapPage, paginate } from '../../db/paging';
import { demand, enterZone, may } from '../access/enter';
import { visibleRecords } from '../access/visibility';
import { ownerInSearch } from './search-text';
import { setColumns } from './sets';
import { recordSets } from './tables';

function named(typed: string, zone: string): SQL {
  const owner = attempt(() => readTypedOwner(typed, zone));
  return owner instanceof DnsError ? sql`false` : eq(recordSets.sortKey, sortKey(owner));
}

function matching(search: string, zone: string): SQL | undefined {
  const owner = ownerInSearch(search, zone);
  return or(
    like(recordSets.searchText, `%${escapeLike(search.toLowerCase())}%`),
    owner ? named(owner, zone) : undefined,
  );
}

export async function listRecords(call: Call, zoneName: string, query: RecordsQuery): Promise<Page<RecordSet>> {
  const access = await enterZone(call, zoneName);
  demand(access, 'records.read', 'some');
  const { zone } = access;
  const matches = and(
    eq(recordSets.zoneId, zone.id),
    visibleRecords(access.grants, access.resource),
    query.type ? eq(recordSets.type, query.type) : undefined,
    query.name ? named(query.name, zone.name) : undefined,
    query.search ? matching(query.search, zone.name) : undefined,
  );
  const page = await paginate(query, call.db.select(setColumns).from(recordSets).$dynamic(), matches, {
    by: [recordSets.sortKey, recordSets.type],
    keyOf: (set) => [sortKey(set.name), set.type],
  });
  const isLimited = may(access, 'records.write', 'some') && !may(access, 'records.write');
  return isLimited ? mapPage(page, (set) => ({ ...set, readOnly: !may(access, 'records.write', set) })) : page;
}

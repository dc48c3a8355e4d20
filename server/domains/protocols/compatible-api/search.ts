import { and, desc, eq, ilike, isNotNull, like, ne, or, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { Call } from '../../../context';
import { absoluteName, APEX } from '../../../contract/dns/names';
import type { Db } from '../../../db/database';
import { escapeLike } from '../../../db/paging';
import { clientSets } from '../../../db/tables/client-data';
import { recordSets } from '../../../db/tables/records';
import { NOT_DELETED, zones } from '../../../db/tables/zones';
import { grantsEverywhere } from '../../core/access/enter';
import type { Grant } from '../../core/access/grants';
import { readableRecords, zonesWith } from '../../core/access/visibility';
import { zoneId } from '../../serving/powerdns/client';
import type { Search } from './schemas';

const RESULTS = { byDefault: 100, most: 10_000 };

/** `pattern` is for `like`, and has no final dot. */
type Finder = (db: Db, grants: Grant[], pattern: string, limit: number) => Promise<object[]>;

const matches = (text: SQLWrapper, pattern: string): SQL =>
  sql`(${text} ilike ${pattern} or ${text} ilike ${`${pattern}.`})`;

const fullName = sql`case when ${recordSets.name} = ${APEX} then ${zones.name}
  when ${recordSets.name} like '%.' then ${recordSets.name} else ${recordSets.name} || '.' || ${zones.name} end`;

const withClientSet = and(
  eq(clientSets.zoneId, recordSets.zoneId),
  eq(clientSets.name, recordSets.name),
  eq(clientSets.type, recordSets.type),
);

const place = { zone: zones.name, name: recordSets.name, type: recordSets.type };

const present = <T extends { zone: string; name: string }>(objectType: string, row: T): object => ({
  ...row,
  object_type: objectType,
  name: absoluteName(row.name, row.zone),
  zone: `${row.zone}.`,
  zone_id: zoneId(row.zone),
});

const findZones: Finder = async (db, grants, pattern, limit) => {
  const rows = await db
    .select({ name: zones.name })
    .from(zones)
    .where(and(NOT_DELETED, zonesWith(grants, 'zones.read'), ilike(zones.name, pattern)))
    .orderBy(zones.name)
    .limit(limit);
  return rows.map(({ name }) => ({ object_type: 'zone', name: `${name}.`, zone_id: zoneId(name) }));
};

const findRecords: Finder = async (db, grants, pattern, limit) => {
  const value = sql`item.value`;
  const content = sql<string>`coalesce(
    (select pair->>1 from jsonb_array_elements(${clientSets.spellings}) as pair where pair->>0 = ${value}), ${value})`;
  const hasName = matches(fullName, pattern);
  // Rules out most record sets before their values are unpacked.
  const mayMatch = or(hasName, like(recordSets.searchText, `%${pattern.toLowerCase()}%`), isNotNull(clientSets.name));
  const rows = await db
    .select({ ...place, ttl: recordSets.ttl, content })
    .from(recordSets)
    .innerJoin(zones, eq(zones.id, recordSets.zoneId))
    .leftJoin(clientSets, withClientSet)
    .innerJoin(sql`jsonb_array_elements_text(${recordSets.values}) as item(value)`, sql`true`)
    .where(
      and(
        NOT_DELETED,
        readableRecords(grants),
        mayMatch,
        or(hasName, matches(value, pattern), matches(content, pattern)),
      ),
    )
    // Ansible reads a record set by searching for its name, so records that only point to it must not push it out.
    .orderBy(desc(hasName), zones.name, recordSets.sortKey, recordSets.type, value)
    .limit(limit);
  return rows.map((row) => ({ ...present('record', row), disabled: false }));
};

const findComments: Finder = async (db, grants, pattern, limit) => {
  const { comment } = recordSets;
  const isMatch = or(matches(fullName, pattern), matches(comment, pattern));
  const rows = await db
    .select({ ...place, content: comment })
    .from(recordSets)
    .innerJoin(zones, eq(zones.id, recordSets.zoneId))
    .where(and(NOT_DELETED, readableRecords(grants), ne(comment, ''), isMatch))
    .orderBy(zones.name, recordSets.sortKey, recordSets.type)
    .limit(limit);
  return rows.map((row) => present('comment', row));
};

const FINDERS = { zone: findZones, record: findRecords, comment: findComments };

/** Matches whole names, values and comments, in any case. In `q`, `*` is any text and `?` is one character. */
export async function searchData(call: Call, { q, max, object_type: wanted }: Search): Promise<object[]> {
  const grants = await grantsEverywhere(call);
  const pattern = escapeLike(q.replace(/\.$/, '')).replace(/\*+/g, '%').replaceAll('?', '_');
  const limit = Math.min(max || RESULTS.byDefault, RESULTS.most);
  const results: object[] = [];
  for (const [objectType, find] of Object.entries(FINDERS)) {
    if ([objectType, 'all', ''].includes(wanted) && results.length < limit)
      results.push(...(await find(call.db, grants, pattern, limit - results.length)));
  }
  return results;
}

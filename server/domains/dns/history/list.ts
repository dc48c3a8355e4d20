import { and, eq, getTableColumns, or, type SQL, sql } from 'drizzle-orm';
import type { Call } from '../../../context';
import { sortKey } from '../../../contract/dns/names';
import type { Change, ChangeDetail, HistoryQuery } from '../../../contract/history';
import type { Page } from '../../../contract/paging';
import type { Db } from '../../../db/database';
import { containing, mapPage, paginate } from '../../../db/paging';
import { found } from '../../../db/rows';
import { changedSets, changes } from '../../../db/tables/records';
import type { ZoneRow } from '../../../db/tables/zones';
import { enterZone } from '../../core/access/enter';
import { nameMatching, typeMatching } from '../records/matching';
import { atTypedName, diffColumns } from '../records/sets';

const SETS_IN_A_LIST = 3;

type ChangeRow = typeof changes.$inferSelect;

export const presentChange = ({
  number,
  author,
  message,
  summary,
  requestId,
  changeRequestId,
  createdAt,
}: ChangeRow): Change => ({
  number,
  author,
  message,
  summary,
  requestId,
  changeRequestId: changeRequestId ?? undefined,
  createdAt: createdAt.toISOString(),
});

export function firstSetsOfChange(db: Db): SQL<string[]> {
  const firstSets = db
    .select({ id: sql`${changedSets.name} || ' ' || ${changedSets.type}` })
    .from(changedSets)
    // The table is named explicitly, because Drizzle omits table names in a single-table select list.
    .where(sql`${changedSets.changeId} = ${changes}.id`)
    .orderBy(changedSets.sortKey, changedSets.type)
    .limit(SETS_IN_A_LIST);
  return sql`to_json(array(${firstSets}))`;
}

export async function findChange(db: Db, zone: ZoneRow, number: string | number): Promise<ChangeRow> {
  const numbered: SQL = /^\d{1,9}$/.test(String(number)) ? eq(changes.number, Number(number)) : sql`false`;
  return found(
    await db
      .select()
      .from(changes)
      .where(and(eq(changes.zoneId, zone.id), numbered)),
    'change',
  );
}

const atName = ({ name, namePart }: HistoryQuery, zone: string): SQL | undefined =>
  and(
    name ? atTypedName(changedSets, name, zone) : undefined,
    namePart ? nameMatching(changedSets, namePart, zone) : undefined,
  );

const setMatching = (search: string | undefined, zone: string): SQL | undefined =>
  search ? or(nameMatching(changedSets, search, zone), typeMatching(changedSets, search)) : undefined;

/** The offset makes PostgreSQL look at each change's own sets, and never scan those of all zones. */
const touches = (sets: SQL | undefined): SQL | undefined =>
  sets && sql`exists (select from ${changedSets} where ${changedSets.changeId} = ${changes.id} and ${sets} offset 0)`;

export async function listChanges(call: Call, zoneName: string, query: HistoryQuery): Promise<Page<Change>> {
  const { db } = call;
  const { zone } = await enterZone(call, zoneName, 'records.read');
  const { search } = query;
  const matches = and(
    eq(changes.zoneId, zone.id),
    touches(atName(query, zone.name)),
    or(
      containing(search, changes.message, changes.requestId, sql`${changes.author}->>'name'`),
      touches(setMatching(search, zone.name)),
    ),
  );
  const columns = { ...getTableColumns(changes), firstSets: firstSetsOfChange(db) };
  return mapPage(
    await paginate(query, db.select(columns).from(changes).$dynamic(), matches, {
      by: [changes.number],
      keyOf: (row) => [row.number],
      newestFirst: true,
    }),
    (row) => ({ ...presentChange(row), firstSets: row.firstSets }),
  );
}

export async function getChange(
  call: Call,
  path: { zone: string; number: string },
  query: HistoryQuery,
): Promise<ChangeDetail> {
  const { zone } = await enterZone(call, path.zone, 'records.read');
  const change = await findChange(call.db, zone, path.number);
  const matches = and(
    eq(changedSets.changeId, change.id),
    atName(query, zone.name),
    setMatching(query.search, zone.name),
  );
  const { items, nextCursor } = await paginate(
    query,
    call.db.select(diffColumns).from(changedSets).$dynamic(),
    matches,
    {
      by: [changedSets.sortKey, changedSets.type],
      keyOf: (entry) => [sortKey(entry.name), entry.type],
    },
  );
  return { ...presentChange(change), diff: items, nextCursor };
}

import { and, eq, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { sortKey } from '../../contract/dns/names';
import { setId, type SetKey } from '../../contract/dns/record-sets';
import type { RecordSet } from '../../contract/records';
import type { Db } from '../../db/database';
import { recordSets } from './tables';

const { name, type, ttl, values, comment, version } = recordSets;

/** What a query selects to get `RecordSet`s. */
export const setColumns = { name, type, ttl, values, comment, version };

export type SetsById = Map<string, RecordSet>;

/** One parameter however many names there are: a statement takes at most 65,535. */
export function atNames(names: string[]): SQL {
  const keys = JSON.stringify([...new Set(names)].map(sortKey));
  return sql`${recordSets.sortKey} = any(array(select jsonb_array_elements_text(${keys}::text::jsonb)))`;
}

/** Compares a row's place in the zone's order with that of a set. */
export const compareKey = (table: { sortKey: SQLWrapper; type: SQLWrapper }, is: '>' | '<=', key: SetKey): SQL =>
  sql`(${table.sortKey}, ${table.type}) ${sql.raw(is)} (${sortKey(key.name)}, ${key.type})`;

/** Bounds the memory that the driver takes for one result. */
const BATCH = 10_000;

/** A zone's next sets in order. `last` is where to go on, if there may be more. */
export async function readBatch(
  db: Db,
  zoneId: string,
  { after, which }: { after?: SetKey; which?: SQL },
): Promise<{ sets: RecordSet[]; last?: SetKey }> {
  const matches = and(eq(recordSets.zoneId, zoneId), which, after && compareKey(recordSets, '>', after));
  const sets = await db
    .select(setColumns)
    .from(recordSets)
    .where(matches)
    .orderBy(recordSets.sortKey, type)
    .limit(BATCH);
  return { sets, last: sets[BATCH - 1] };
}

export async function loadSets(db: Db, zoneId: string, which?: SQL): Promise<SetsById> {
  const all: SetsById = new Map();
  let after: SetKey | undefined;
  do {
    const { sets, last } = await readBatch(db, zoneId, { after, which });
    for (const set of sets) all.set(setId(set), set);
    after = last;
  } while (after);
  return all;
}

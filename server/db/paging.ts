import { and, asc, desc, gt, ilike, lt, or, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { PgSelect } from 'drizzle-orm/pg-core';
import { domainToASCII } from 'node:url';
import type { ListQuery, Page } from '../contract/paging';
import { isStorable } from '../contract/text';
import { ValidationError } from '../modules/errors';

type Key = (string | number)[];

const writeCursor = (key: Key): string => Buffer.from(JSON.stringify(key)).toString('base64url');

function readCursor(cursor: string, like: Key): Key {
  try {
    const key: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    const fits = (part: unknown, index: number): part is string | number =>
      typeof like[index] === 'string' ? typeof part === 'string' && isStorable(part) : Number.isSafeInteger(part);
    if (Array.isArray(key) && key.length === like.length && key.every(fits)) return key;
  } catch {
    // Not valid JSON. The error below covers this case too.
  }
  throw new ValidationError([{ field: 'cursor', message: 'Use the nextCursor from the previous page.' }]);
}

interface Paging<Row> {
  /** The columns to sort by, which together must be unique. They must be all text or all integers. */
  by: SQLWrapper[];
  keyOf(row: Row): Key;
  /** For lists that are sorted by integer columns, which show the newest row first. */
  newestFirst?: boolean;
}

/**
 * Keyset pagination: every page costs the same, and rows do not shift when others are added. The filter is passed
 * separately as `matches`, because the cursor's condition is added to it.
 */
export async function paginate<Select extends PgSelect>(
  { cursor, limit }: ListQuery,
  select: Select,
  matches: SQL | undefined,
  paging: Paging<Select['_']['result'][number]>,
): Promise<Page<Select['_']['result'][number]>> {
  const { by, newestFirst } = paging;
  const list = (parts: SQLWrapper[]): SQL => sql`(${sql.join(parts, sql`, `)})`;
  const key = cursor
    ? readCursor(
        cursor,
        by.map(() => (newestFirst ? 0 : '')),
      )
    : undefined;
  const bound = key && list(key.map((part) => (newestFirst ? sql`${part}::bigint` : sql`${part}`)));

  const rows: Select['_']['result'] = await select
    .where(and(matches, bound && (newestFirst ? lt : gt)(list(by), bound)))
    .orderBy(...by.map(newestFirst ? desc : asc))
    .limit(limit + 1);
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  return { items, nextCursor: last ? writeCursor(paging.keyOf(last)) : null };
}

export const mapPage = <Row, Item>(page: Page<Row>, map: (row: Row) => Item): Page<Item> => ({
  ...page,
  items: page.items.map(map),
});

export const escapeLike = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

/** Matches rows in which any of the columns contains the text. Wildcards in the text are escaped. */
export function containing(search: string | undefined, ...columns: SQLWrapper[]): SQL | undefined {
  return search ? or(...columns.map((column) => ilike(sql`${column}`, `%${escapeLike(search)}%`))) : undefined;
}

/** A part of a DNS name as it is stored: in lower case, without a final dot, and with international labels in ASCII. */
export function asStoredName(typed: string): string {
  const name = typed.toLowerCase().replace(/(?<=.)\.$/, '');
  return name.replace(/[^. ]+/g, (label) => (/[^ -~]/.test(label) && domainToASCII(label)) || label);
}

/** `containing` for columns that hold DNS names. */
export const containingName = (search: string | undefined, ...columns: SQLWrapper[]): SQL | undefined =>
  containing(search && asStoredName(search), ...columns);

/** Paginates a list that is computed in memory. The cursor is an offset into the list. */
export function pageInMemory<T>({ cursor, limit, search }: ListQuery, all: T[], textOf: (item: T) => string): Page<T> {
  const matches = search ? all.filter((item) => textOf(item).toLowerCase().includes(search.toLowerCase())) : all;
  const start = cursor ? Math.max(0, Number(readCursor(cursor, [0])[0])) : 0;
  const end = start + limit;
  return { items: matches.slice(start, end), nextCursor: end < matches.length ? writeCursor([end]) : null };
}

import { ilike, or, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { ListQuery, Page } from '../contract/paging';
import { isStorable } from '../contract/text';
import { ValidationError } from '../modules/errors';

type Key = (string | number)[];

function readCursor(cursor: string, like: Key): Key {
  try {
    const key: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    const fits = (part: unknown, index: number): part is string | number =>
      typeof like[index] === 'string' ? typeof part === 'string' && isStorable(part) : Number.isSafeInteger(part);
    if (Array.isArray(key) && key.length === like.length && key.every(fits)) return key;
  } catch {
    // Refused below.
  }
  throw new ValidationError([{ field: 'cursor', message: 'Use the nextCursor of the page before.' }]);
}

interface Paging<Row> {
  /** Columns that together are unique: text, or else whole numbers throughout. */
  by: SQLWrapper[];
  keyOf(row: Row): Key;
  /** For lists by number, which show the newest first. */
  newestFirst?: boolean;
}

export interface Window {
  after: SQL | undefined;
  orderBy: SQL[];
  limit: number;
}

/** Pages by key, so that a page costs the same at any depth and rows don't shift when others are added. */
export async function paginate<Row>(
  { cursor, limit }: ListQuery,
  fetchRows: (window: Window) => Promise<Row[]>,
  paging: Paging<NoInfer<Row>>,
): Promise<Page<Row>> {
  const { by, newestFirst } = paging;
  const key = cursor
    ? readCursor(
        cursor,
        by.map(() => (newestFirst ? 0 : '')),
      )
    : undefined;
  const list = (parts: SQLWrapper[]): SQL => sql`(${sql.join(parts, sql`, `)})`;
  const rows = await fetchRows({
    after:
      key &&
      sql`${list(by)} ${newestFirst ? sql`<` : sql`>`} ${list(key.map((part) => (newestFirst ? sql`${part}::bigint` : sql`${part}`)))}`,
    orderBy: by.map((column) => (newestFirst ? sql`${column} desc` : sql`${column}`)),
    limit: limit + 1,
  });
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  return { items, nextCursor: last ? Buffer.from(JSON.stringify(paging.keyOf(last))).toString('base64url') : null };
}

export const mapPage = <Row, Item>(page: Page<Row>, map: (row: Row) => Item): Page<Item> => ({
  ...page,
  items: page.items.map(map),
});

export const escapeLike = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

/** Any of the columns holds the text, which is taken literally. */
export function containing(search: string | undefined, ...columns: SQLWrapper[]): SQL | undefined {
  return search ? or(...columns.map((column) => ilike(sql`${column}`, `%${escapeLike(search)}%`))) : undefined;
}

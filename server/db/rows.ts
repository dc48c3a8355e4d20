import { type Column, eq, type SQL, sql } from 'drizzle-orm';
import * as z from 'zod/mini';
import { NotFoundError } from '../modules/errors';
import type { Db } from './database';

/** The row that an insert or an update of one row returned. */
export function onlyRow<Row>([row]: Row[]): Row {
  if (row === undefined) throw new Error('The statement returned no row.');
  return row;
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** An ID from a request. PostgreSQL would fail on one that is no UUID, where it should find nothing. */
export const hasId = (column: Column, id: string): SQL => (UUID.test(id) ? eq(column, id) : sql`false`);

export function found<Row>([row]: Row[], what: string): Row {
  if (row === undefined) throw new NotFoundError(what);
  return row;
}

export const isoOrNull = (date: Date | null): string | null => date?.toISOString() ?? null;

export const dateOrNull = (time: string | null | undefined): Date | null => (time ? new Date(time) : null);

/** The rows of a statement that the query builder cannot write. */
export async function rowsOf<Row>(db: Db, statement: SQL, row: z.ZodMiniType<Row>): Promise<Row[]> {
  return z.object({ rows: z.array(row) }).parse(await db.execute(statement)).rows;
}

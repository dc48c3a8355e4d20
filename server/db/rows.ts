import { type Column, eq, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import * as z from 'zod/mini';
import { NotFoundError } from '../modules/errors';
import { mapInTurns } from '../modules/turns';
import type { Db } from './database';

/** Returns the row from a single-row insert or update. */
export function onlyRow<Row>([row]: Row[]): Row {
  if (row === undefined) throw new Error('The statement returned no row.');
  return row;
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export const isUuid = (id: string): boolean => UUID.test(id);

/** Matches an ID from a request. An ID that is not a UUID matches nothing, instead of causing a PostgreSQL error. */
export const hasId = (column: Column, id: string): SQL => (isUuid(id) ? eq(column, id) : sql`false`);

export function found<Row>([row]: Row[], what: string): Row {
  if (row === undefined) throw new NotFoundError(what);
  return row;
}

export const isoOrNull = (date: Date | null): string | null => date?.toISOString() ?? null;

export const dateOrNull = (time: string | null | undefined): Date | null => (time ? new Date(time) : null);

const resultSchema = z.object({ rows: z.custom<unknown[]>(Array.isArray) });

/** Runs raw SQL and validates the rows. Unlike the query builder, it lets other requests run while it reads many rows. */
export async function rowsOf<Row>(db: Db, statement: SQL, row: z.ZodMiniType<Row>): Promise<Row[]> {
  const { rows } = resultSchema.parse(await db.execute(statement));
  return mapInTurns(rows, (each) => row.parse(each));
}

/** Matches a list of any length with one parameter. */
export const isAnyOf = (column: SQLWrapper, values: unknown[], type: 'uuid' | 'text' | 'bigint'): SQL =>
  sql`${column} = any(${sql.param(values)}::${sql.raw(type)}[])`;

/** Rows as one parameter, for `jsonb_to_recordset` and its kin. */
export const asJsonb = (value: unknown): SQL => sql`${JSON.stringify(value)}::text::jsonb`;

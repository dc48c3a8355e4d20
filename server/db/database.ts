import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { fileURLToPath } from 'node:url';

/** The database or a transaction in it: a query is written the same way for both. */
export type Db = PgDatabase<PgQueryResultHKT>;

export const CHANNEL = 'portal_events';

/** For a transaction whose queries must all see one moment. */
export const SNAPSHOT = { isolationLevel: 'repeatable read', accessMode: 'read only' } as const;

/** What the embedded database and PostgreSQL have in common. */
export interface Database {
  db: Db;
  /** Runs `work` while no other copy of the API holds the lock of this name. A crash lets go of it. */
  exclusively<T>(lock: string, work: () => Promise<T>): Promise<T>;
  /** Passes on each NOTIFY on `CHANNEL`, and says when some may have been missed. */
  listen(onNotice: (payload: string) => void, onGap: () => void): Promise<void>;
  close(): Promise<void>;
}

export interface Opening {
  /** Only the server does. A backup, above all, must leave an earlier version's database as it is. */
  migrates?: boolean;
}

/** The build puts every server file in one folder, and the migrations beside them. */
export const migrationsFolder = fileURLToPath(new URL('migrations', import.meta.url));

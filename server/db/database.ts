import { fileURLToPath } from 'node:url';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';

/** The database or a transaction. Queries are written the same way for both. */
export type Db = PgDatabase<PgQueryResultHKT>;

export const CHANNEL = 'portal_events';

/** Options for a read-only transaction whose queries must all see the same snapshot. */
export const SNAPSHOT = { isolationLevel: 'repeatable read', accessMode: 'read only' } as const;

/** What the embedded database and PostgreSQL have in common. */
export interface Database {
  db: Db;
  /** Runs `work` under a named lock that is shared by all instances. A crash releases the lock. */
  exclusively<T>(lock: string, work: () => Promise<T>): Promise<T>;
  /** Like `exclusively`, but does nothing if the lock is taken. */
  ifUnlocked(lock: string, work: () => Promise<void>): Promise<void>;
  /** Calls `onNotification` for each NOTIFY on `CHANNEL`, and `onReconnect` when some may have been missed. */
  listen(onNotification: (payload: string) => void, onReconnect: () => void): Promise<void>;
  close(): Promise<void>;
}

export interface OpenOptions {
  /**
   * Whether to apply migrations. Only the server does so. A backup in particular must not change the database of an
   * earlier version.
   */
  migrates?: boolean;
}

/** The build puts every server file in one folder, and the migrations beside them. */
export const migrationsFolder = fileURLToPath(new URL('migrations', import.meta.url));

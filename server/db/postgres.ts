import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import { type ClientConfig, Pool } from 'pg';
import { reasonOf, StartError } from '../modules/errors';
import type { Logger } from '../modules/logger';
import { isConnectionError } from './connection-errors';
import { type Database, migrationsFolder, type OpenOptions } from './database';
import { keepListening } from './listener';
import { createLocalLocks } from './local-locks';
import { assertKnownSchema } from './schema-history';
import { SERVER_KEEP_ALIVE } from './session';
import { createSharedSession } from './shared-session';
import { startWatchdog } from './watchdog';

const BEAT_MS = 2000;

function createPool(config: ClientConfig, log: Logger): Pool {
  const pool = new Pool({
    ...config,
    // oxlint-disable-next-line typescript/no-misused-promises -- the pool awaits this, although its types do not say so
    onConnect: (client) => client.query(SERVER_KEEP_ALIVE),
  });
  // Without these listeners a database restart would end the process. The pool reconnects by itself.
  pool.on('error', (error) => log.warn({ reason: reasonOf(error) }, 'Lost a database connection'));
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

/**
 * Drizzle sends BEGIN outside its `try`, so it never returns a connection that is lost at that moment to the pool. Here
 * each transaction takes and releases its own connection. A released connection that is broken is closed by the pool.
 */
function overPool(pool: Pool): NodePgDatabase {
  const db = drizzle(pool);
  db.transaction = async (work, config) => {
    const client = await pool.connect();
    let isLost = false;
    try {
      return await drizzle(client).transaction(work, config);
    } catch (error) {
      isLost = isConnectionError(error);
      throw error;
    } finally {
      client.release(isLost);
    }
  };
  return db;
}

export async function openPostgres(
  url: string,
  log: Logger,
  { migrates = true, beatMs = BEAT_MS }: OpenOptions & { beatMs?: number } = {},
): Promise<Database> {
  const watchdog = startWatchdog(url, log, beatMs);
  const pool = createPool(watchdog.config, log);
  // Locks use a separate pool, so that callers waiting for a lock cannot use up the connections that its owner needs.
  const lockPool = createPool(watchdog.config, log);
  const local = createLocalLocks();
  const session = createSharedSession(watchdog);
  const db = overPool(pool);
  const listeners: (() => Promise<void>)[] = [];

  const database: Database = {
    db,
    exclusively: (lock, work) =>
      local.exclusively(lock, async () => {
        const client = await lockPool.connect();
        try {
          await client.query('select pg_advisory_lock(hashtextextended($1, 0))', [lock]);
          return await work();
        } finally {
          const failed = await client.query('select pg_advisory_unlock_all()').then(
            () => false,
            () => true,
          );
          client.release(failed);
        }
      }),
    ifUnlocked: (lock, work) => local.ifUnlocked(lock, () => session.ifUnlocked(lock, work)),
    async listen(onNotification, onReconnect) {
      listeners.push(await keepListening(watchdog, onNotification, onReconnect));
    },
    async close() {
      await Promise.all([pool.end(), lockPool.end(), session.close(), ...listeners.map((stop) => stop())]);
      await watchdog.close();
    },
  };

  try {
    if (migrates) await database.exclusively('migrations', () => migrate(db, { migrationsFolder }));
    await assertKnownSchema(db);
  } catch (error) {
    await database.close();
    throw new StartError(`The database at DATABASE_URL cannot be used: ${reasonOf(error)}`);
  }
  return database;
}

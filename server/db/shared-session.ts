import { Client } from 'pg';
import type { Database } from './database';

interface Session {
  client: Client;
  /** A connection runs one statement at a time. */
  lastStatement: Promise<unknown>;
}

/**
 * Takes PostgreSQL's named locks without waiting. They all share one connection, so any number of running jobs can hold
 * theirs. PostgreSQL releases them when the connection is lost.
 */
export function createSharedSession(connectionString: string): Pick<Database, 'ifUnlocked' | 'close'> {
  let current: Session | undefined;

  function connect(): Session {
    const client = new Client({ connectionString, keepAlive: true, connectionTimeoutMillis: 10_000 });
    const session = { client, lastStatement: client.connect() };
    client.on('error', () => drop(session));
    return session;
  }

  function drop(session: Session): void {
    if (current === session) current = undefined;
    session.client.end().catch(() => {});
  }

  async function call(session: Session, name: string, lock: string): Promise<boolean> {
    const statement = session.lastStatement.then(() =>
      session.client.query<{ done: boolean }>(`select ${name}(hashtextextended($1, 0)) as done`, [lock]),
    );
    session.lastStatement = statement;
    try {
      return (await statement).rows[0]?.done ?? false;
    } catch (error) {
      drop(session);
      throw error;
    }
  }

  return {
    async ifUnlocked(lock, work) {
      const session = (current ??= connect());
      if (!(await call(session, 'pg_try_advisory_lock', lock))) return;
      try {
        await work();
      } finally {
        // If this fails, the connection is closed, which also releases the lock.
        await call(session, 'pg_advisory_unlock', lock).catch(() => {});
      }
    },
    close: async () => current?.client.end(),
  };
}

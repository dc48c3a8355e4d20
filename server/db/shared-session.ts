import type { Database } from './database';
import { openSession, type Session, type SessionOptions } from './session';

async function call(session: Session, name: string, lock: string): Promise<boolean> {
  const { rows } = await session.query<{ done: boolean }>(`select ${name}(hashtextextended($1, 0)) as done`, [lock]);
  return rows[0]?.done ?? false;
}

/**
 * Takes PostgreSQL's named locks without waiting. They all share one connection, so any number of running jobs can hold
 * theirs. PostgreSQL releases them when the connection is lost.
 */
export function createSharedSession(options: SessionOptions): Pick<Database, 'ifUnlocked' | 'close'> {
  let current: Session | undefined;

  return {
    async ifUnlocked(lock, work) {
      const session = (current ??= openSession(options, () => (current = undefined)));
      if (!(await call(session, 'pg_try_advisory_lock', lock))) return;
      try {
        await work();
      } finally {
        // If this fails, the connection is closed, which also releases the lock.
        await call(session, 'pg_advisory_unlock', lock).catch(() => {});
      }
    },
    close: async () => current?.close(),
  };
}

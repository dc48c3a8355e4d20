import type { Database } from './database';

/** Named locks within this process. Callers get a lock in the order in which they asked for it. */
export function createLocalLocks(): Pick<Database, 'exclusively' | 'ifUnlocked'> {
  const tails = new Map<string, Promise<unknown>>();
  async function exclusively<T>(lock: string, work: () => Promise<T>): Promise<T> {
    const turn = (tails.get(lock) ?? Promise.resolve()).then(work, work);
    tails.set(lock, turn);
    try {
      return await turn;
    } finally {
      if (tails.get(lock) === turn) tails.delete(lock);
    }
  }
  return { exclusively, ifUnlocked: (lock, work) => (tails.has(lock) ? Promise.resolve() : exclusively(lock, work)) };
}

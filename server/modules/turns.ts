import { setImmediate as nextTurn } from 'node:timers/promises';

/** A request waits for one turn at each of its steps, such as a query. */
const TURN_MS = 4;

/**
 * Loops over many items without blocking the process: other requests get a turn every few milliseconds. If `work` returns
 * a promise, the next item waits for it.
 */
export async function forEachInTurns<T>(items: Iterable<T>, work: (item: T) => unknown): Promise<void> {
  let turnEndsAt = performance.now() + TURN_MS;
  for (const item of items) {
    const result = work(item);
    if (result instanceof Promise) await result;
    if (performance.now() < turnEndsAt) continue;
    await nextTurn();
    turnEndsAt = performance.now() + TURN_MS;
  }
}

export async function mapInTurns<T, Result>(items: Iterable<T>, map: (item: T) => Result): Promise<Result[]> {
  const results: Result[] = [];
  await forEachInTurns(items, (item) => results.push(map(item)));
  return results;
}

/** Groups items by their `name`, in turns. */
export async function groupByName<T extends { name: string }>(items: Iterable<T>): Promise<Map<string, T[]>> {
  const groups = new Map<string, T[]>();
  await forEachInTurns(items, (item) => groups.get(item.name)?.push(item) ?? groups.set(item.name, [item]));
  return groups;
}

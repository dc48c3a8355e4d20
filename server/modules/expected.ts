import { isSameValue } from '../contract/same-value';
import { ConcurrentEditError } from './errors';

/**
 * Checks an edit's precondition. Read `current` under the lock that the write holds. The error carries it, so it must be
 * the resource as the caller may read it.
 */
export function assertExpected(expected: object | undefined, current: Record<string, unknown>): void {
  const changed = Object.entries(expected ?? {}).filter(([field, value]) => !isSameValue(value, current[field]));
  if (changed.length > 0)
    throw new ConcurrentEditError(
      changed.map(([field]) => field),
      current,
    );
}

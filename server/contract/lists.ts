import * as z from 'zod/mini';
import { formatCount } from './dns/limits';

/** A reply lists no more problems than this, so validation stops looking for them. */
export const MOST_PROBLEMS = 100;
/** For a list that has no lower limit of its own. No record set or template has that many parts. */
export const MOST_ITEMS = 10_000;

export const atMost = (most: number): string => `Give at most ${formatCount(most)}.`;

/** The problems found so far, by the context that Zod creates for each parse. */
const found = new WeakMap<object, number>();

/**
 * Refuses input without running `schema`, if `problemOf` objects to it or if the parse has enough problems already.
 * Use it last, because `.check()` and `z.extend` return a copy without this step.
 */
export function checkedFirst<T extends z.ZodMiniType>(
  schema: T,
  problemOf?: (input: unknown) => string | false | undefined,
): T {
  const guarded = z.clone(schema);
  guarded._zod.run = (payload, context) => {
    const { value: input, issues } = payload;
    const before = found.get(context) ?? 0;
    const message = before < MOST_PROBLEMS ? problemOf?.(input) : 'This was not checked.';
    if (message) issues.push({ code: 'custom', message, input });
    const result = message ? payload : schema._zod.run(payload, context);
    if (issues.length > 0) found.set(context, before + issues.length);
    return result;
  };
  return guarded;
}

/** A list in a request. Zod checks a list's greatest length before its items. */
export const listOf = <T extends z.ZodMiniType>(
  item: T,
  most: number = MOST_ITEMS,
  tooMany: string = atMost(most),
): z.ZodMiniArray<T> => z.array(checkedFirst(item)).check(z.maxLength(most, tooMany));

export const keysOf = (input: unknown): string[] =>
  input instanceof Object && !Array.isArray(input) ? Object.keys(input) : [];

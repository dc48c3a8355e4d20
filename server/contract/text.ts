import * as z from 'zod/mini';

/** PostgreSQL can store neither a NUL nor half of a surrogate pair. */
export const isStorable = (text: string): boolean => !/[\0\p{Surrogate}]/u.test(text);

/** Free text from a user. Text that is too long is refused, never truncated. */
export const text = (most: number): z.ZodMiniString<string> =>
  z
    .string()
    .check(
      z.trim(),
      z.maxLength(most, `Use at most ${most} characters.`),
      z.refine(isStorable, 'This contains a character that cannot be stored.'),
    );

export const requiredText = (most: number): z.ZodMiniString<string> =>
  text(most).check(z.minLength(1, 'This is required.'));

/** A name that is used in URLs. */
export const slugSchema = z
  .string()
  .check(
    z.trim(),
    z.minLength(1, { error: 'Enter a name.', abort: true }),
    z.maxLength(63, 'Use at most 63 characters.'),
    z.regex(
      /^[a-z0-9](?:[a-z0-9-]*[a-z0-9])?$/,
      'Use lower-case letters, digits and hyphens, with no hyphen at either end.',
    ),
  );

export const displayNameSchema = text(100);

export const timestampSchema = z.string();

export const timeSchema = z.iso
  .datetime({ offset: true, error: 'Use a time such as 2030-01-31T12:00:00Z.', abort: true })
  .check(
    z.refine((time) => /^[1-9]\d{3}-/.test(new Date(time).toISOString()), 'Use a time such as 2030-01-31T12:00:00Z.'),
  );

export const futureTimeSchema = timeSchema.check(
  z.refine((time) => Date.parse(time) > Date.now(), 'This is in the past.'),
);

/** The first few names, and how many others there are. */
export const listSome = (names: string[]): string =>
  names.slice(0, 5).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '');

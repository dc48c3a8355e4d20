import * as z from 'zod/mini';

/**
 * The optional precondition of an edit: fields of the resource, with the values that the caller last read. It is strict,
 * because a misspelt field must not pass as a check that was made.
 */
export const expecting = <Shape extends z.core.$ZodShape>(
  shape: Shape,
): z.ZodMiniOptional<
  z.ZodMiniObject<{ -readonly [Field in keyof Shape]: z.ZodMiniOptional<Shape[Field]> }, z.core.$strict>
> => z.optional(z.partial(z.strictObject(shape)));

import * as z from 'zod/mini';
import { listOf } from './lists';
import { listQuerySchema } from './paging';
import { REQUEST_LIMITS, zoneEditsSchema } from './proposals';
import { recordSetSchema, typedRecordTypeSchema } from './records';
import { requiredText, text } from './text';

const filter = {
  /** Part of a record's full name. */
  name: z.optional(text(255)),
  /** An IP address, an address block such as 192.0.2.0/24, or whole words such as a host name. */
  value: z.optional(text(1000)),
  type: z.optional(typedRecordTypeSchema),
};

export const matchesQuerySchema = z.extend(listQuerySchema, filter);
export type MatchesQuery = z.infer<typeof matchesQuerySchema>;

export const matchSchema = z.extend(recordSetSchema, {
  zone: z.string(),
  project: z.string(),
  /** Those of its values that match. All of them, if no `value` was searched for. */
  matches: z.array(z.string()),
  mayWrite: z.boolean(),
});
export type Match = z.infer<typeof matchSchema>;

const placeSchema = z.object({ zone: z.string(), name: z.string(), type: z.string() });

export const replacementSchema = z
  .strictObject({
    ...filter,
    /** What takes the place of `value`. For a block: one address, or a block of the same size. Null deletes the matches. */
    replaceWith: z.nullable(requiredText(1000)),
    /** Matches to leave as they are. */
    except: z.optional(listOf(placeSchema, REQUEST_LIMITS.edits)),
  })
  .check(
    z.refine(({ name, value, replaceWith }) => Boolean(value || (name && replaceWith === null)), {
      path: ['value'],
      error: 'Enter the value to look for.',
    }),
  );
export type Replacement = z.infer<typeof replacementSchema>;

/** `zones` is ready to be posted to `change-requests`. */
export const replacementPlanSchema = z.object({
  zones: z.array(zoneEditsSchema),
  skipped: z.array(z.extend(placeSchema, { reason: z.string() })),
});
export type ReplacementPlan = z.infer<typeof replacementPlanSchema>;

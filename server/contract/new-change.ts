import * as z from 'zod/mini';
import { commentSchema, messageSchema } from './changes';
import { formatCount, LIMITS } from './dns/limits';
import { checkedFirst, keysOf, listOf } from './lists';
import { recordSetSchema, typedRecordTypeSchema } from './records';

/* Separate from `changes.ts`, so that the portal can show a zone without loading the rules for edits. */

const TTL_RANGE = `Use a whole number of seconds from 0 to ${LIMITS.ttl}.`;

const editFields = {
  name: z.string(),
  type: typedRecordTypeSchema,
  /** Not needed for a delete. In an edit of single values, the record set keeps its TTL if this is omitted. */
  ttl: z.optional(z.int(TTL_RANGE).check(z.gte(0, TTL_RANGE), z.lte(LIMITS.ttl, TTL_RANGE))),
  /** If omitted, the record set keeps its current comment. */
  comment: z.optional(commentSchema),
};

const GIVE_VERSION = 'Give the version that you saw, or null for a new record set.';
const valuesSchema = listOf(z.string());
const baseVersionSchema = z.nullable(z.int(GIVE_VERSION));

/** Replaces a whole record set, if it still has `baseVersion`. */
export const editSchema = z.object({ ...editFields, values: valuesSchema, baseVersion: baseVersionSchema });
export type Edit = z.infer<typeof editSchema>;

const unsupported = z.optional(z.never('Values cannot have a note or an expiry.'));

const anyEditFields = z.object({
  ...editFields,
  values: z.optional(valuesSchema),
  baseVersion: z.optional(baseVersionSchema),
  add: z.optional(valuesSchema),
  remove: z.optional(valuesSchema),
  note: unsupported,
  expiresAt: unsupported,
});
export type AnyEdit = z.infer<typeof anyEditFields>;

function editProblem({ values, baseVersion, ttl, comment, add, remove }: AnyEdit): [string, string] | undefined {
  if (values && (add || remove)) return ['values', 'Give either values, or add and remove, but not both.'];
  if (values && baseVersion === undefined) return ['baseVersion', GIVE_VERSION];
  if (values) return values.length > 0 && ttl === undefined ? ['ttl', TTL_RANGE] : undefined;
  const changesField = baseVersion === undefined && (ttl !== undefined || comment !== undefined);
  return add?.length || remove?.length || changesField
    ? undefined
    : ['values', 'Give all the values, or the values to add or remove.'];
}

/** A program may send back a record set as it got it, from a zone's list or from a search. The extra fields are dropped. */
const KNOWN_FIELDS = new Set([
  ...keysOf(anyEditFields.shape),
  ...keysOf(recordSetSchema.shape),
  'organization',
  'project',
  'zone',
  'matches',
  'mayWrite',
]);

function unknownField(edit: unknown): string | false {
  const field = keysOf(edit).find((key) => !KNOWN_FIELDS.has(key));
  return field !== undefined && `An edit has no field “${field}”.`;
}

/** An `Edit`, or an edit of single values, which leaves the record set's other values as they are. */
export const anyEditSchema = checkedFirst(
  anyEditFields.check(
    z.superRefine((edit, context) => {
      const [field, message] = editProblem(edit) ?? [];
      if (field) context.addIssue({ code: 'custom', path: [field], message });
    }),
  ),
  unknownField,
);

// Strict, so that a `dryRun` sent in the body instead of the query string is refused, and nothing is applied.
export const newChangeSchema = z.strictObject({
  edits: listOf(
    anyEditSchema,
    LIMITS.editsPerChange,
    `A change can have at most ${formatCount(LIMITS.editsPerChange)} edits.`,
  ).check(z.minLength(1, 'Give at least one edit.')),
  message: z.optional(messageSchema),
});
export type NewChange = z.infer<typeof newChangeSchema>;

import * as z from 'zod/mini';
import { formatCount, LIMITS } from './dns/limits';
import { findingSchema } from './findings';
import { checkedFirst, keysOf, listOf } from './lists';
import { flagSchema } from './paging';
import { recordSetSchema, recordTypeSchema, setContentSchema, typedRecordTypeSchema } from './records';
import { text, timestampSchema } from './text';

const TTL_RANGE = `Use a whole number of seconds from 0 to ${LIMITS.ttl}.`;

export const commentSchema = text(LIMITS.commentLength);
export const messageSchema = text(500);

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

export const dryRunQuerySchema = z.strictObject({ dryRun: flagSchema });

/** For every route that changes zones through a plan. */
export const planQuerySchema = z.strictObject({
  dryRun: flagSchema,
  /** From a preview. The answer is 409 if the change would now do something else. */
  digest: z.optional(text(100)),
});
export type PlanQuery = z.infer<typeof planQuerySchema>;

/** For the routes that have always ignored other parameters. */
export const lenientPlanQuerySchema = z.object(planQuerySchema.shape);

export const summarySchema = z.object({ added: z.number(), changed: z.number(), removed: z.number() });
export type Summary = z.infer<typeof summarySchema>;

export const setDiffSchema = z.object({
  name: z.string(),
  type: recordTypeSchema,
  before: z.nullable(setContentSchema),
  after: z.nullable(setContentSchema),
});
export type SetDiff = z.infer<typeof setDiffSchema>;

/** What became of the PTR record of one address. `zone` is omitted if the caller may not see the reverse zone. */
const ptrOutcomeSchema = z.object({
  address: z.string(),
  name: z.string(),
  outcome: z.enum(['added', 'removed', 'skipped']),
  zone: z.optional(z.string()),
  reason: z.optional(z.string()),
});
export type PtrOutcome = z.infer<typeof ptrOutcomeSchema>;

/** The preview of a change: everything that it would do, in every zone. */
export const planSchema = z.object({
  /** Only the zones whose records change, and only what the caller may read. A large diff is sampled. */
  changes: z.array(
    z.object({
      zone: z.string(),
      summary: summarySchema,
      diff: z.array(setDiffSchema),
      /** The health findings that it would add. Empty for a caller who may not read the whole zone. */
      findings: z.array(findingSchema),
    }),
  ),
  /** The first 100 of each outcome. */
  ptr: z.array(ptrOutcomeSchema),
  warnings: z.array(z.string()),
  digest: z.string(),
});
export type PlanPreview = z.infer<typeof planSchema>;

export const changeResultSchema = z.object({
  /** Null for a dry run, and for a change that alters nothing. */
  number: z.nullable(z.number()),
  /** The new version of the record sets that the change wrote. */
  version: z.nullable(z.number()),
  createdAt: z.nullable(timestampSchema),
  summary: summarySchema,
  diff: z.array(setDiffSchema),
  /** Only for a dry run: the health findings that the change would add to this zone. */
  findings: z.optional(z.array(findingSchema)),
  /** Only in a zone with `autoPtr`: the first 100 of each outcome. */
  ptr: z.optional(z.array(ptrOutcomeSchema)),

  /** Only for a dry run. */
  plan: z.optional(planSchema),
});
export type ChangeResult = z.infer<typeof changeResultSchema>;

/** The fields that the reply to a dry run always has. */
export const WITH_PLAN = { plan: planSchema };

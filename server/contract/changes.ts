import * as z from 'zod/mini';
import { LIMITS } from './dns/limits';
import { findingSchema } from './findings';
import { flagSchema } from './paging';
import { recordTypeSchema, setContentSchema } from './records';
import { text, timestampSchema } from './text';

export type { AnyEdit, Edit, NewChange } from './new-change';

export const commentSchema = text(LIMITS.commentLength);
export const messageSchema = text(500);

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

import * as z from 'zod/mini';
import { actorSchema } from './activity';
import { planSchema, setDiffSchema, summarySchema } from './changes';
import { formatCount } from './dns/limits';
import { findingSchema } from './findings';
import { checkedFirst, listOf } from './lists';
import { flagSchema, listQuerySchema } from './paging';
import { operationSchema, REQUEST_LIMITS, requestedZoneSchema } from './proposals';
import { setContentSchema } from './records';
import { futureTimeSchema, requiredText, text, timestampSchema } from './text';

export const REQUEST_STATES = [
  'open',
  'scheduled',
  'applied',
  'reverted',
  'rejected',
  'withdrawn',
  'conflicted',
] as const;
export type RequestState = (typeof REQUEST_STATES)[number];

/** A request that would apply later than this after its time waits for someone to apply it. */
export const LATE_AFTER_SECONDS = 900;
export const DEFAULT_RAISE_AFTER_SECONDS = 3600;

function seconds(least: number, most: number): z.ZodMiniNumber {
  const range = `Use a whole number of seconds from ${least} to ${formatCount(most)}.`;
  return z.int(range).check(z.gte(least, range), z.lte(most, range));
}

const WEEK = 7 * 86_400;

const lowerTtlSchema = z.strictObject({
  /** The TTL while the change is under way. */
  to: seconds(1, 86_400),
  /** How long after the switch the TTLs are raised again. It is never before the change is confirmed. */
  raiseAfter: z.optional(seconds(1, WEEK)),
});
export type LowerTtl = z.infer<typeof lowerTtlSchema>;

const TOO_LARGE = `A change request can have at most ${formatCount(REQUEST_LIMITS.edits)} edits in ${formatCount(REQUEST_LIMITS.zones)} zones.`;

const editsIn = (zone: unknown): number =>
  zone instanceof Object && 'edits' in zone && Array.isArray(zone.edits) ? zone.edits.length : 0;

/** The edits of all zones are counted before any of them is read. */
const requestedZonesSchema = checkedFirst(
  listOf(requestedZoneSchema, REQUEST_LIMITS.zones, TOO_LARGE),
  (zones) =>
    Array.isArray(zones) &&
    zones.reduce((sum: number, zone) => sum + editsIn(zone), 0) > REQUEST_LIMITS.edits &&
    TOO_LARGE,
);

export const newRequestSchema = z
  .strictObject({
    zones: z.optional(requestedZonesSchema),
    operation: z.optional(operationSchema),
    message: requiredText(500),
    applyAt: z.nullish(futureTimeSchema),
    confirmWithin: z.nullish(seconds(1, WEEK)),
    lowerTtl: z.nullish(lowerTtlSchema),
  })
  .check(
    z.refine(({ zones, operation }) => Boolean(zones?.length) !== Boolean(operation), {
      path: ['zones'],
      error: 'Give either edits to at least one zone, or an operation.',
    }),
    z.refine(({ lowerTtl, applyAt }) => !lowerTtl || Boolean(applyAt), {
      path: ['applyAt'],
      error: 'Lowering the TTLs first needs a time for the switch.',
    }),
    z.refine(({ operation, confirmWithin, lowerTtl }) => !operation || !(confirmWithin || lowerTtl), {
      path: ['operation'],
      error: 'Only edits can revert by themselves or lower their TTLs first.',
    }),
  );
export type NewRequest = z.infer<typeof newRequestSchema>;

/** Fields that are omitted stay as they are. Without `zones`, the same edits are merged into the zones as they are now. */
export const requestPatchSchema = z.strictObject({
  zones: z.optional(requestedZonesSchema),
  message: z.optional(requiredText(500)),
  applyAt: z.nullish(futureTimeSchema),
  confirmWithin: z.nullish(seconds(1, WEEK)),
  lowerTtl: z.nullish(lowerTtlSchema),
});
export type RequestPatch = z.infer<typeof requestPatchSchema>;

export const decisionSchema = z.strictObject({
  comment: z.optional(text(2000)),
  /** The `revision` that was read. The answer is 409 if the author has updated the request since. */
  revision: z.optional(z.int()),
});
export type Decision = z.infer<typeof decisionSchema>;

export const newCommentSchema = z.strictObject({ comment: requiredText(2000) });

/**
 * - `apply` is for a request that is late, or that no longer needs review.
 * - `override` is an owner's way to apply a request without review, in an emergency. Its comment is the required reason.
 */
export const REQUEST_ACTIONS = ['approve', 'reject', 'withdraw', 'confirm', 'revert', 'apply', 'override'] as const;
export type RequestAction = (typeof REQUEST_ACTIONS)[number];

const ENTRY_KINDS = [
  'created',
  'updated',
  'commented',
  'approved',
  'rejected',
  'withdrawn',
  'overridden',
  'reopened',
  'conflicted',
  'late',
  'lowered',
  'applied',
  'confirmed',
  'raised',
  'partlyRaised',
  'notRaised',
  'reverted',
  'notReverted',
  'restored',
] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

const entrySchema = z.object({
  kind: z.enum(ENTRY_KINDS),
  actor: actorSchema,
  comment: z.string(),
  createdAt: timestampSchema,
});
export type RequestEntry = z.infer<typeof entrySchema>;

/** One step of a request with a time. `doneAt` is null until it happens, and `at` is when it is planned. */
const stepSchema = z.object({
  step: z.enum(['lower', 'apply', 'confirm', 'raise']),
  at: timestampSchema,
  doneAt: z.nullable(timestampSchema),
});
export type RequestStep = z.infer<typeof stepSchema>;

const requestDiffSchema = z.extend(setDiffSchema, {
  /** Until the request applies: the record set's present version, for an update. Omitted for a side effect. */
  baseVersion: z.optional(z.nullable(z.number())),
  /** Only if the record set has changed since the request was made: its present content, or null if it is gone. */
  changedTo: z.optional(z.nullable(setContentSchema)),
  /** Given with `changedTo`: whether that change keeps this edit from applying. */
  isConflicted: z.optional(z.boolean()),
});

/** A request's part in one zone. It has only the record sets that the caller may read. */
const requestPartSchema = z.object({
  name: z.string(),
  project: z.string(),
  diff: z.array(requestDiffSchema),
  /** The findings that it would add. Empty for a caller who may not read the whole zone. */
  findings: z.array(findingSchema),
  needsReview: z.boolean(),
  isApproved: z.boolean(),
  /** The number of the change in the zone's history, once it has applied. */
  change: z.nullable(z.number()),
});
export type RequestPart = z.infer<typeof requestPartSchema>;

/** The reply to a dry run. */
export const requestPreviewSchema = z.object({
  /** The state that the request would have. */
  state: z.enum(['open', 'scheduled', 'applied']),
  summary: summarySchema,
  zones: z.array(requestPartSchema),
  timeline: z.array(stepSchema),
  plan: planSchema,
});
export type RequestPreview = z.infer<typeof requestPreviewSchema>;

/**
 * Why a request waits for a person, most urgent first. `ready` is an open request whose zones no longer require review.
 * `notReverted` and `notRaised` stay until someone confirms or reverts the change.
 */
export const ATTENTIONS = [
  'confirm',
  'notReverted',
  'late',
  'review',
  'ready',
  'notRaised',
  'conflicted',
  'rejected',
] as const;
export type Attention = (typeof ATTENTIONS)[number];

export const requestSummarySchema = z.object({
  id: z.string(),
  message: z.string(),
  state: z.enum(REQUEST_STATES),
  author: actorSchema,
  /** Counts only what the caller may read. */
  summary: summarySchema,
  zoneCount: z.number(),
  firstZones: z.array(z.string()),
  applyAt: z.nullable(timestampSchema),
  /** Set while an applied request waits to be confirmed. It reverts by itself at this time. */
  confirmBy: z.nullable(timestampSchema),
  /** It is `scheduled`, but missed its time, and waits for someone to apply or withdraw it. */
  isLate: z.boolean(),
  /** The reason that an owner gave for applying it without review. */
  emergencyReason: z.nullable(z.string()),
  attention: z.nullable(z.enum(ATTENTIONS)),
  /** Why it is conflicted, was reopened, or could not revert. */
  problem: z.nullable(z.string()),
  createdAt: timestampSchema,
  updatedAt: timestampSchema,
});
export type RequestSummary = z.infer<typeof requestSummarySchema>;

export const changeRequestSchema = z.extend(requestSummarySchema, {
  /** Rises with each update by the author. */
  revision: z.number(),
  operation: z.nullable(operationSchema),
  confirmWithin: z.nullable(z.number()),
  lowerTtl: z.nullable(z.object({ to: z.number(), raiseAfter: z.optional(z.number()) })),
  zones: z.array(requestPartSchema),
  /** The request has more than the caller may read. */
  hasHiddenParts: z.boolean(),
  timeline: z.array(stepSchema),
  /** Comments and everything that happened, oldest first. */
  entries: z.array(entrySchema),
  /** Once applied: how many of `zones` have nothing left to publish. Null if no PowerDNS is connected. */
  published: z.nullable(z.number()),
  /** The request that this one reverts, and the latest one that reverts this one. */
  reverts: z.nullable(z.string()),
  revertedBy: z.nullable(z.string()),
  /** The actions that fit its state, and `update`. `refusal` says why the caller may not take one. */
  actions: z.array(z.object({ action: z.enum([...REQUEST_ACTIONS, 'update']), refusal: z.nullable(z.string()) })),
});
export type ChangeRequest = z.infer<typeof changeRequestSchema>;

export const requestsQuerySchema = z.extend(listQuerySchema, {
  state: z.optional(z.enum(REQUEST_STATES)),
  zone: z.optional(text(255)),
  /** Only the requests that wait for the caller's review. */
  toReview: flagSchema,
});
export type RequestsQuery = z.infer<typeof requestsQuerySchema>;

export const reviewCountSchema = z.object({ count: z.number() });

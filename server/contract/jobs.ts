import * as z from 'zod/mini';
import { listQuerySchema } from './paging';
import { text, timestampSchema } from './text';

export const JOB_KINDS = [
  'publish',
  'request-step',
  'request-conflicts',
  'request-mail',
  'mail',
  'examine-zone',
  'examine-ptrs',
  'compare-zone',
  'compare-copy',
  'republish-outdated',
  'refresh-aliases',
  'finish-unsigning',
  'set-up-zone',
  'catalog',
  'follow-zones',
  'check-serials',
  'check-nameservers',
  'purge',
] as const;
export type JobKind = (typeof JOB_KINDS)[number];

const jobKindSchema = z.enum(JOB_KINDS, `Use one of ${JOB_KINDS.join(', ')}.`);

export const JOB_STATES = ['waiting', 'running', 'failing'] as const;
export type JobState = (typeof JOB_STATES)[number];

/** The jobs with one kind and key. They run, fail and are retried together. */
export const jobGroupSchema = z.object({
  id: z.string(),
  kind: jobKindSchema,
  /** A zone's name, a change request's or organization's ID, or an email address. Empty for periodic work. */
  key: z.string(),
  state: z.enum(JOB_STATES),
  count: z.number(),
  attempts: z.number(),
  error: z.nullable(z.string()),
  /** When the oldest of them was added. */
  since: timestampSchema,
  nextRunAt: timestampSchema,
});
export type JobGroup = z.infer<typeof jobGroupSchema>;

export const jobsQuerySchema = z.extend(listQuerySchema, {
  kind: z.optional(jobKindSchema),
  state: z.optional(z.enum(JOB_STATES, 'Use waiting, running or failing.')),
});
export type JobsQuery = z.infer<typeof jobsQuerySchema>;

/** For each kind, how many groups of jobs are in each state. */
export const jobSummarySchema = z.object({
  kinds: z.array(
    z.object({
      kind: jobKindSchema,
      waiting: z.number(),
      running: z.number(),
      failing: z.number(),
      oldest: z.nullable(timestampSchema),
    }),
  ),
});
export type JobSummary = z.infer<typeof jobSummarySchema>;

/** Without `key`, all the failing jobs of the kind are retried. */
export const jobRetrySchema = z.strictObject({ kind: jobKindSchema, key: z.optional(text(1000)) });
export type JobRetry = z.infer<typeof jobRetrySchema>;

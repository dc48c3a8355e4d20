import * as z from 'zod/mini';
import { listQuerySchema } from './paging';
import { text, timeSchema, timestampSchema } from './text';

export const RESOURCE_KINDS = [
  'organization',
  'project',
  'zone',
  'changeRequest',
  'template',
  'member',
  'invitation',
  'group',
  'role',
  'policy',
  'serviceAccount',
  'token',
] as const;
export type ResourceKind = (typeof RESOURCE_KINDS)[number];

/** Who acted. It is stored as a copy, so it remains after their account is deleted. `system` is the portal itself. */
export const actorSchema = z.object({
  kind: z.enum(['user', 'serviceAccount', 'system']),
  id: z.string(),
  name: z.string(),
  /** They acted as an operator of the portal, and not with a role in the organization. */
  asOperator: z.optional(z.boolean()),
});
export type Actor = z.infer<typeof actorSchema>;

const stateSchema = z.nullable(z.record(z.string(), z.unknown()));

export const activityEntrySchema = z.object({
  id: z.string(),
  actor: actorSchema,
  /** The kind of resource and what happened to it, such as `zone.created`. */
  action: z.string(),
  resource: z.object({ kind: z.string(), name: z.string() }),
  before: stateSchema,
  after: stateSchema,
  requestId: z.string(),
  /** The request that made this change to a zone. It has a reason if it skipped review in an emergency. */
  changeRequest: z.optional(z.object({ id: z.string(), emergencyReason: z.nullable(z.string()) })),
  createdAt: timestampSchema,
});
export type ActivityEntry = z.infer<typeof activityEntrySchema>;

export const operatorLogQuerySchema = z.extend(listQuerySchema, {
  /** The ID of a user or a service account. */
  actor: z.optional(text(100)),
  kind: z.optional(z.enum([...RESOURCE_KINDS, 'account'])),
  /** A resource's exact name. */
  resource: z.optional(text(255)),
  from: z.optional(timeSchema),
  to: z.optional(timeSchema),
});
export type OperatorLogQuery = z.infer<typeof operatorLogQuerySchema>;

export const activityQuerySchema = z.extend(operatorLogQuerySchema, {
  /** A zone's name. It finds the zone's own entries, and those of its change requests. */
  zone: z.optional(text(255)),
});
export type ActivityQuery = z.infer<typeof activityQuerySchema>;

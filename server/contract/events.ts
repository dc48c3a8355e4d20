import * as z from 'zod/mini';

/** The stream sends something at least this often. */
export const HEARTBEAT_MS = 15_000;

/** Says what to ask for again. It holds no records, and nothing about who may do what. */
export const eventSchema = z.object({
  /** `zone.changed`, `zone.publication`, `zone.created`, `project.deleted`, `access.changed` and the like. */
  type: z.string(),
  organization: z.string(),
  project: z.optional(z.string()),
  zone: z.optional(z.string()),
  /** The request that caused it, by which a client knows its own. */
  requestId: z.optional(z.string()),
});
export type PortalEvent = z.infer<typeof eventSchema>;

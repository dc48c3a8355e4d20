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

export const LONGEST_REPLAY_MS = 30_000;

/** `replay` asks for the events of that many milliseconds ago, to cover the time between a page's data and its stream. */
export const eventsQuerySchema = z.object({
  replay: z._default(z.coerce.number().check(z.gte(0), z.lte(LONGEST_REPLAY_MS)), 0),
});

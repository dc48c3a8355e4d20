import * as z from 'zod/mini';
import { ATTENTIONS, REQUEST_STATES } from './change-requests';
import { changeSchema } from './history';
import { text, timestampSchema } from './text';
import { ZONE_TROUBLES } from './zones';

export const OVERVIEW_DAYS = 14;
export const EXPIRES_SOON_DAYS = 14;

/** The first few things of a kind. `hasMore` says that there are others. */
const firstOf = <T>(item: z.ZodMiniType<T>): z.ZodMiniType<{ items: T[]; hasMore: boolean }> =>
  z.object({ items: z.array(item), hasMore: z.boolean() });

const placeShape = { zone: z.string(), project: z.string() };

/** `count` is the number of lagging nameservers, drifted record sets, errors, or refused record sets. */
const troubledZoneSchema = z.object({ ...placeShape, count: z.number() });

/** Everything here is limited to what the caller may see. */
export const overviewSchema = z.object({
  zones: z.record(z.enum(ZONE_TROUBLES), firstOf(troubledZoneSchema)),
  /** Requests that wait for someone. Those that wait for the caller come first. */
  requests: firstOf(
    z.object({
      id: z.string(),
      message: z.string(),
      state: z.enum(REQUEST_STATES),
      isLate: z.boolean(),
      confirmBy: z.nullable(timestampSchema),
      attention: z.enum(ATTENTIONS),
    }),
  ),
  tokens: firstOf(
    z.object({
      id: z.string(),
      name: z.string(),
      serviceAccount: z.object({ id: z.string(), name: z.string() }),
      expiresAt: timestampSchema,
      /** The time is that of one of its account's policies, which expires before the token does. */
      isPolicyExpiry: z.boolean(),
    }),
  ),
  /** Oldest first, including days without changes. `day` is a date such as 2030-01-31. */
  days: z.array(z.object({ day: z.string(), changes: z.number() })),
  latest: z.array(z.extend(changeSchema, placeShape)),
});
export type Overview = z.infer<typeof overviewSchema>;

/** `timeZone` decides where a day starts. It is a name such as Europe/Berlin. */
export const overviewQuerySchema = z.object({ timeZone: z._default(text(100), 'UTC') });

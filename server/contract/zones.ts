import * as z from 'zod/mini';
import { expecting } from './expected';
import { listQuerySchema } from './paging';
import { grantedSchema } from './permissions';
import { text, timestampSchema } from './text';

export { type NewZone, newZoneSchema, zoneNameSchema } from './new-zone';

const publicationSchema = z.object({
  state: z.enum(['unconnected', 'pending', 'live', 'failed']),
  /** Why publishing failed or is slow, or how to connect a nameserver. */
  error: z.optional(z.string()),
  /** The loopback port on which the private PowerDNS answers. */
  localPort: z.optional(z.number()),
  /** How many of the zone's nameservers answer with its current serial. Given once PowerDNS has every change. */
  servers: z.optional(z.object({ current: z.number(), total: z.number() })),
  /** How many record sets PowerDNS has refused. */
  refused: z.optional(z.number()),
  /** Record sets sent so far, while a large change is being published. */
  progress: z.optional(z.object({ done: z.number(), total: z.number() })),
});
export type Publication = z.infer<typeof publicationSchema>;

/** A record set on PowerDNS that the portal cannot manage. The portal leaves it unchanged. */
export const unmanagedSchema = z.object({ name: z.string(), type: z.string(), reason: z.string() });
export type Unmanaged = z.infer<typeof unmanagedSchema>;

export const zoneSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  organization: z.string(),
  project: z.string(),
  /** Null for a caller who may not read every record. */
  recordCount: z.nullable(z.number()),
  serial: z.number(),
  /** The number of the zone's last change. Creating the zone is its first change. */
  lastChange: z.number(),
  publication: publicationSchema,
  dnssec: z.boolean(),
  /** Records change only through a change request that another person has approved. */
  requireReview: z.boolean(),
  /** A change to an A or AAAA record also updates its PTR record. */
  autoPtr: z.boolean(),
  /**
   * The number of findings, a few seconds after each change. Null if the zone has not been examined yet, or if the
   * caller may not read every record.
   */
  health: z.nullable(z.object({ errors: z.number(), warnings: z.number() })),
  /** The last comparison with PowerDNS. Null if there has been none, or if the caller may not read every record. */
  drift: z.nullable(z.object({ comparedAt: timestampSchema, sets: z.number() })),
  /** The first 100 unmanaged record sets. */
  unmanaged: z.array(unmanagedSchema),
  createdAt: timestampSchema,
  updatedAt: timestampSchema,
  permissions: grantedSchema,
  /** The `permissions` that apply only to some records. They do not allow import, export or history. */
  limited: grantedSchema,
  /** Which records those are, with one entry for each limited policy that adds something. */
  limits: z.array(
    z.object({
      names: z.optional(z.array(z.string())),
      types: z.optional(z.array(z.string())),
      permissions: grantedSchema,
    }),
  ),
});
export type Zone = z.infer<typeof zoneSchema>;

export const zonePatchSchema = z.strictObject({
  description: z.optional(text(500)),
  requireReview: z.optional(z.boolean()),
  autoPtr: z.optional(z.boolean()),
  expected: expecting({ description: z.string(), requireReview: z.boolean(), autoPtr: z.boolean() }),
});
export type ZonePatch = z.infer<typeof zonePatchSchema>;

export const ZONE_TROUBLES = ['failed', 'lagging', 'drifted', 'unhealthy'] as const;
export type ZoneTrouble = (typeof ZONE_TROUBLES)[number];

export const zonesQuerySchema = z.extend(listQuerySchema, { trouble: z.optional(z.enum(ZONE_TROUBLES)) });
export type ZonesQuery = z.infer<typeof zonesQuerySchema>;

export const KEPT_DAYS = 30;

export const deletedZoneSchema = z.object({
  id: z.string(),
  name: z.string(),
  recordCount: z.number(),
  deletedAt: timestampSchema,
  expiresAt: timestampSchema,
});
export type DeletedZone = z.infer<typeof deletedZoneSchema>;

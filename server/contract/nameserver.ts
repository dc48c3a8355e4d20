import * as z from 'zod/mini';
import { planSchema, setDiffSchema, summarySchema } from './changes';
import { typedRecordTypeSchema } from './records';
import { slugSchema, text, timestampSchema } from './text';
import { unmanagedSchema } from './zones';

// Drift

/** In `diff`, `before` is what the portal has and `after` what PowerDNS has. */
export const driftSchema = z.object({
  summary: summarySchema,
  diff: z.array(setDiffSchema),
  /** The zone was missing from PowerDNS, so it is being republished. */
  wasMissing: z.boolean(),
  /** Identifies these differences, so that a resolution applies to exactly what was shown. */
  digest: z.string(),
  /** Everything that accepting the differences would do. Omitted if there are none, or if they cannot be accepted. */
  plan: z.optional(planSchema),
});
export type Drift = z.infer<typeof driftSchema>;

export const resolutionSchema = z.strictObject({
  action: z.enum(['accept', 'overwrite'], 'Use accept or overwrite.'),
  digest: z.string(),
});
export type Resolution = z.infer<typeof resolutionSchema>;

// Signing

export const signingSchema = z.object({
  /** What was last asked for. The other fields say how far that has come. */
  enabled: z.boolean(),
  ds: z.array(z.string()),
  dnskeys: z.array(z.string()),
  /** The parent zone in the portal, where the DS record is kept up to date if that zone is signed too. */
  parent: z.optional(z.object({ name: z.string(), isSigned: z.boolean() })),
  /** After signing is turned off, a subzone stays signed until resolvers have dropped its DS record. */
  signedUntil: z.optional(timestampSchema),
  /** Signing is off, and until this time it can be turned on again with the previous keys. */
  previousKeysUntil: z.optional(timestampSchema),
});
export type Signing = z.infer<typeof signingSchema>;

export const signingPatchSchema = z.strictObject({ enabled: z.boolean(), previousKeys: z.optional(z.boolean()) });
export type SigningPatch = z.infer<typeof signingPatchSchema>;

// What each nameserver answers

const serverSchema = z.object({ address: z.string(), role: z.enum(['primary', 'secondary']) });
export type Server = z.infer<typeof serverSchema>;

const serverStateSchema = z.enum(['current', 'behind', 'unreachable']);
export type ServerState = z.infer<typeof serverStateSchema>;

export const zoneServerSchema = z.extend(serverSchema, {
  /** Null if the server is unreachable or does not have the zone. */
  serial: z.nullable(z.number()),
  state: serverStateSchema,
  /** For a secondary that stays behind: something in the zone that may keep it from transferring. */
  likelyCause: z.optional(z.string()),
});
export type ZoneServer = z.infer<typeof zoneServerSchema>;

export const answersQuerySchema = z.strictObject({ name: text(1024), type: typedRecordTypeSchema });
export type AnswersQuery = z.infer<typeof answersQuerySchema>;

export const answersSchema = z.object({
  servers: z.array(
    z.extend(serverSchema, { state: serverStateSchema, ttl: z.nullable(z.number()), values: z.array(z.string()) }),
  ),
  /** Until when resolvers may have an earlier answer cached, counted from the changes. Null once that has passed. */
  cachedUntil: z.nullable(timestampSchema),
});
export type Answers = z.infer<typeof answersSchema>;

// Delegation

export const delegationSchema = z.object({
  state: z.enum(['delegated', 'partly', 'elsewhere', 'missing', 'unknown']),
  expected: z.array(z.string()),
  found: z.array(z.string()),
  message: z.string(),
});
export type Delegation = z.infer<typeof delegationSchema>;

// For the operator

const serverStatusSchema = z.extend(serverSchema, {
  state: serverStateSchema,
  /** False for a secondary that does not answer with the current catalog, so it does not learn of new zones. */
  hasCatalog: z.optional(z.boolean()),
  /** How many zones the server does not answer with their current serial, and the first few of them. */
  laggingZones: z.number(),
  examples: z.array(z.string()),
  laggingSince: z.nullable(timestampSchema),
});
export type ServerStatus = z.infer<typeof serverStatusSchema>;

const SECONDARY_SOFTWARE = ['knot', 'bind', 'nsd', 'nsd-without-catalog', 'powerdns'] as const;

export const secondarySetupQuerySchema = z.strictObject({
  software: z.enum(SECONDARY_SOFTWARE, `Use one of ${SECONDARY_SOFTWARE.join(', ')}.`),
  /** Where the secondary reaches the primary, if that is not the address in the settings. */
  primary: z.optional(text(100)),
});
export type SecondarySetupQuery = z.infer<typeof secondarySetupQuerySchema>;

export const secondarySetupSchema = z.object({
  primary: z.string(),
  /** In order. Each is text to add to a file, or commands to run if `file` is null. */
  steps: z.array(z.object({ file: z.nullable(z.string()), text: z.string() })),
  notes: z.array(z.string()),
});
export type SecondarySetup = z.infer<typeof secondarySetupSchema>;

/** A copy on a secondary that may be the last one. `isKnown` is false for a zone that the portal does not have at all. */
const secondaryCopySchema = z.object({ zone: z.string(), address: z.string(), isKnown: z.boolean() });
export type SecondaryCopy = z.infer<typeof secondaryCopySchema>;

export const copyDecisionSchema = z.strictObject({
  zone: text(255),
  action: z.enum(['take', 'discard'], 'Use take or discard.'),
});
export type CopyDecision = z.infer<typeof copyDecisionSchema>;

/** Without `zone`, every adopted zone that is in no catalog joins. */
export const catalogJoiningSchema = z.strictObject({ zone: z.optional(text(255)) });

export const nameserverSchema = z.object({
  state: z.enum(['unconnected', 'up', 'down']),
  version: z.optional(z.string()),
  error: z.optional(z.string()),
  servers: z.array(serverStatusSchema),
  /** Settings, of the portal or of PowerDNS, that keep the secondaries from following. */
  problems: z.array(z.string()),
  /** The first 100 of them. */
  copies: z.array(secondaryCopySchema),
  /** After a restore, a secondary would not say which zones it has, so the catalog waits for the operator. */
  isCatalogHeld: z.boolean(),
  /** The first 100 adopted zones that the secondaries could follow, but do not. */
  outsideCatalog: z.array(z.string()),
  backlog: z.object({ zones: z.number(), jobs: z.number(), oldest: z.nullable(timestampSchema) }),
});
export type Nameserver = z.infer<typeof nameserverSchema>;

export const waitingZoneSchema = z.object({
  id: z.string(),
  jobs: z.number(),
  since: timestampSchema,
  error: z.nullable(z.string()),
});
export type WaitingZone = z.infer<typeof waitingZoneSchema>;

/** A zone on PowerDNS that the portal does not own. Its ID is its name. */
export const foreignZoneSchema = z.object({
  id: z.string(),
  kind: z.string(),
  account: z.string(),
  serial: z.number(),
});
export type ForeignZone = z.infer<typeof foreignZoneSchema>;

export const adoptionSchema = z.strictObject({
  zone: text(255),
  organization: slugSchema,
  project: slugSchema,
  /** Has the secondaries follow the zone too. */
  joinCatalog: z.optional(z.boolean()),
});
export type Adoption = z.infer<typeof adoptionSchema>;

export const adoptedSchema = z.object({
  zone: z.string(),
  recordCount: z.number(),
  serial: z.number(),
  dnssec: z.boolean(),
  unmanaged: z.array(unmanagedSchema),
});
export type Adopted = z.infer<typeof adoptedSchema>;

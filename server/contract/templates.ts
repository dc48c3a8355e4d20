import * as z from 'zod/mini';
import { changeResultSchema } from './changes';
import { formatCount } from './dns/limits';
import { expecting } from './expected';
import { checkedFirst, listOf } from './lists';
import { flagSchema, listQuerySchema } from './paging';
import { REQUEST_LIMITS, zoneEditsSchema } from './proposals';
import { chosenTemplateSchema, templateChoiceSchema, variablesSchema } from './template-uses';
import { isStorable, requiredText, text, timestampSchema } from './text';

export const MOST_TEMPLATE_RECORDS = 500;

/** Any number in a template may be written as text, which may hold a variable. */
const numberOrText = z.optional(z.union([z.number(), text(100)], 'Use a number or a variable.'));

/** A record in the Domain Connect format. Which fields it needs depends on its type. */
const templateRecordSchema = z.looseObject({
  type: requiredText(20),
  groupId: z.optional(text(100)),
  host: z.optional(text(255)),
  pointsTo: z.optional(text(1000)),
  data: z.optional(text(32_768)),
  spfRules: z.optional(text(4000)),
  ttl: numberOrText,
  priority: numberOrText,
  txtConflictMatchingMode: z.optional(z.enum(['None', 'All', 'Prefix'], 'Use None, All or Prefix.')),
  txtConflictMatchingPrefix: z.optional(z.string()),
  /* The rest are for SRV records. */
  name: z.optional(text(255)),
  service: z.optional(text(100)),
  protocol: z.optional(text(100)),
  target: z.optional(text(1000)),
  weight: numberOrText,
  port: numberOrText,
});
export type TemplateRecord = z.infer<typeof templateRecordSchema>;

function holdsOnlyStorableText(value: unknown, depth: number = 0): boolean {
  if (typeof value === 'string') return isStorable(value);
  if (typeof value !== 'object' || value === null) return true;
  return (
    depth < 10 &&
    Object.entries(value)
      .flat()
      .every((each) => holdsOnlyStorableText(each, depth + 1))
  );
}

/** A Domain Connect template. Other fields, such as its URLs, are stored and returned, but never used. */
export const templateSourceSchema = z
  .looseObject({
    providerId: z.optional(text(100)),
    providerName: z.optional(text(255)),
    serviceId: z.optional(text(100)),
    serviceName: requiredText(255),
    description: z.optional(text(4000)),
    variableDescription: z.optional(text(4000)),
    /** It can be applied only to a name below the apex. */
    hostRequired: z.optional(z.boolean()),
    /** Applying it again at the same name adds to the first use, and does not replace it. */
    multiInstance: z.optional(z.boolean()),
    records: z
      .array(checkedFirst(templateRecordSchema), 'A template needs a list of records.')
      .check(
        z.minLength(1, 'Give at least one record.'),
        z.maxLength(MOST_TEMPLATE_RECORDS, `A template can have at most ${MOST_TEMPLATE_RECORDS} records.`),
      ),
  })
  .check(
    z.refine((source) => holdsOnlyStorableText(source), 'The template has text or nesting that cannot be stored.'),
  );
export type TemplateSource = z.infer<typeof templateSourceSchema>;

export const templateSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  provider: z.string(),
  description: z.string(),
  /** It ships with the portal, and cannot be edited or deleted. */
  isBuiltIn: z.boolean(),
  recordCount: z.number(),
  /** How often it is applied in zones whose records the caller may read, and how many of those uses are behind. */
  uses: z.number(),
  behind: z.number(),
});
export type TemplateSummary = z.infer<typeof templateSummarySchema>;

const skippedRecordSchema = z.object({ type: z.string(), host: z.string(), reason: z.string() });
export type SkippedRecord = z.infer<typeof skippedRecordSchema>;

export const templateSchema = z.extend(templateSummarySchema, {
  source: templateSourceSchema,
  /** Rises with each edit. */
  revision: z.number(),
  groups: z.array(z.string()),
  /** `groups` is null for a variable that is needed whichever groups are chosen. */
  variables: z.array(z.object({ name: z.string(), groups: z.nullable(z.array(z.string())) })),
  /** The records that DNS cannot express. Applying the template skips them. */
  skipped: z.array(skippedRecordSchema),
});
export type Template = z.infer<typeof templateSchema>;

/** With `revision`, the answer is 409 if someone else has edited the template since. */
export const templateEditQuerySchema = z.strictObject({ revision: z.optional(z.coerce.number()) });

export const templateUseSchema = z.object({
  id: z.string(),
  templateId: z.string(),
  templateName: z.string(),
  zone: z.string(),
  project: z.string(),
  host: z.string(),
  variables: variablesSchema,
  groups: z.nullable(z.array(z.string())),
  /** The template's records have changed since it was applied here. */
  isBehind: z.boolean(),
  /** The record sets, as `name type`, that have lost a value of the template. An update puts the values back. */
  missing: z.array(z.string()),
  appliedAt: timestampSchema,
});
export type TemplateUse = z.infer<typeof templateUseSchema>;

export const usesQuerySchema = z.extend(listQuerySchema, { behind: flagSchema });
export type UsesQuery = z.infer<typeof usesQuerySchema>;

/** Where the template is applied already, it keeps only the chosen groups. By default they are added to those it has. */
const replaceGroups = z.optional(z.boolean());

export const applicationSchema = z.strictObject({
  ...templateChoiceSchema.shape,
  replaceGroups,
  /** From a preview. The answer is 409 if applying it now would do something else. */
  preview: z.optional(text(100)),
});
export type Application = z.infer<typeof applicationSchema>;

/** Brings one use up to date, with values for any variables that the template has gained. Or takes it off. */
export const useUpdateSchema = z.pick(applicationSchema, { variables: true, preview: true });
export const useRemovalSchema = z.pick(applicationSchema, { preview: true });

export const templateResultSchema = z.extend(changeResultSchema, {
  skipped: z.array(skippedRecordSchema),
  preview: z.string(),
});
export type TemplateResult = z.infer<typeof templateResultSchema>;

/** Either applies the template to `zones`, or with `update` brings every zone that is behind up to date. */
export const rolloutSchema = z
  .strictObject({
    ...templateChoiceSchema.shape,
    replaceGroups,
    zones: z.optional(
      listOf(requiredText(255), REQUEST_LIMITS.zones, `Choose at most ${formatCount(REQUEST_LIMITS.zones)} zones.`),
    ),
    update: z.optional(z.literal(true)),
  })
  .check(
    z.refine(({ zones, update }) => Boolean(zones?.length) !== Boolean(update), {
      path: ['zones'],
      error: 'Choose at least one zone, or ask for an update, but not both.',
    }),
    z.refine(({ update, host, groups }) => !update || (host === undefined && groups === undefined), {
      path: ['update'],
      error: 'An update keeps the host and the groups of each zone.',
    }),
  );
export type Rollout = z.infer<typeof rolloutSchema>;

/** `zones` is ready to be posted to `change-requests`. */
export const rolloutPlanSchema = z.object({
  zones: z.array(zoneEditsSchema),
  skipped: z.array(z.object({ zone: z.string(), reason: z.string() })),
});
export type RolloutPlan = z.infer<typeof rolloutPlanSchema>;

export const defaultTemplateSchema = z.strictObject({ template: z.nullable(chosenTemplateSchema) });
export type DefaultTemplate = z.infer<typeof defaultTemplateSchema>;

export const defaultTemplateEditSchema = z.extend(defaultTemplateSchema, {
  expected: expecting(defaultTemplateSchema.shape),
});
export type DefaultTemplateEdit = z.infer<typeof defaultTemplateEditSchema>;

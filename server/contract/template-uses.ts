import * as z from 'zod/mini';
import { atMost, checkedFirst, keysOf, listOf, MOST_ITEMS } from './lists';
import { recordTypeSchema } from './records';
import { requiredText, text } from './text';

export const variablesSchema = checkedFirst(
  z.record(text(100), text(4000)),
  (variables) => keysOf(variables).length > MOST_ITEMS && atMost(MOST_ITEMS),
);

/** What a person chooses when they apply a template. Without `groups`, all of them apply. */
export const templateChoiceSchema = z.strictObject({
  /** The name in the zone that the template's records are relative to. The default is the apex. */
  host: z.optional(text(255)),
  variables: z.optional(variablesSchema),
  groups: z.optional(listOf(requiredText(100))),
});
export type TemplateChoice = z.infer<typeof templateChoiceSchema>;

export const chosenTemplateSchema = z.strictObject({ id: requiredText(100), ...templateChoiceSchema.shape });
export type ChosenTemplate = z.infer<typeof chosenTemplateSchema>;

/** One value of a record set. If `isSpfTerm` is set, it is one term of the SPF record at that name. */
const itemSchema = z.strictObject({
  name: requiredText(1024),
  type: recordTypeSchema,
  value: text(140_000),
  isSpfTerm: z.optional(z.boolean()),
});
export type TemplateItem = z.infer<typeof itemSchema>;

/** What the portal remembers about a template in a zone. */
const useStateSchema = z.strictObject({
  /** Follows from the template and the host, so applying it there again replaces this use. */
  id: requiredText(100),
  templateId: requiredText(100),
  host: requiredText(1024),
  variables: variablesSchema,
  groups: z.nullable(listOf(requiredText(100))),
  /** A digest of the template's records when it was applied. The zone is behind if they have another digest now. */
  digest: requiredText(100),
  /** The values that were not in the zone before. Two templates that need the same value both list it. */
  added: listOf(itemSchema),
});
export type UseState = z.infer<typeof useStateSchema>;

/** Travels with a change, so that the change and its undo keep the portal's memory of templates right. */
export const useDiffSchema = z.strictObject({ before: z.nullable(useStateSchema), after: z.nullable(useStateSchema) });
export type UseDiff = z.infer<typeof useDiffSchema>;

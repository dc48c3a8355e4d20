import * as z from 'zod/mini';
import { listOf, MOST_ITEMS } from './lists';
import { anyEditSchema, editSchema } from './new-change';
import { chosenTemplateSchema, useDiffSchema } from './template-uses';
import { requiredText, text } from './text';

export const REQUEST_LIMITS = { zones: 2000, edits: 10_000, bodyBytes: 8 * 1024 * 1024 } as const;

const name = requiredText(255);

export const zoneEditsSchema = z.strictObject({
  name,
  edits: z.array(editSchema),
  /** Given by the portal when the edits apply, update or take off a template. Pass it on unchanged. */
  templateUses: z.optional(listOf(useDiffSchema, 4 * MOST_ITEMS)),
  /**
   * Lets edits of whole record sets merge with what others change while the request waits, as edits of single values
   * always do. Otherwise any change to one of these record sets makes the request conflicted.
   */
  merge: z.optional(z.boolean()),
});
export type ZoneEdits = z.infer<typeof zoneEditsSchema>;

export const requestedZoneSchema = z
  .extend(zoneEditsSchema, { edits: listOf(anyEditSchema, REQUEST_LIMITS.edits) })
  .check(
    z.refine(({ edits, templateUses = [] }) => edits.length + templateUses.length > 0, {
      path: ['edits'],
      error: 'Give at least one edit.',
    }),
  );
export type RequestedZone = z.infer<typeof requestedZoneSchema>;

/** An action that needs review, but is more than edits. Its fields are those of the route that does it directly. */
export const operationSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('createZone'),
    project: name,
    zone: name,
    description: z.optional(text(500)),
    template: z.nullish(chosenTemplateSchema),
  }),
  z.strictObject({ kind: z.literal('recoverZone'), project: name, id: name }),
  z.strictObject({ kind: z.literal('deleteZone'), zone: name, moveRecords: z.boolean() }),
  z.strictObject({ kind: z.literal('moveZone'), zone: name, project: name }),
  z.strictObject({ kind: z.literal('deleteProject'), project: name }),
  z.strictObject({ kind: z.literal('repairSubzone'), zone: name, subzone: name }),
  z.strictObject({ kind: z.literal('overwriteDrift'), zone: name, digest: requiredText(100) }),
  z.strictObject({
    kind: z.literal('setSigning'),
    zone: name,
    enabled: z.boolean(),
    previousKeys: z.optional(z.boolean()),
  }),
]);
export type Operation = z.infer<typeof operationSchema>;

/** What a change request would do: edits or an operation. Add a `message` and post it to `change-requests`. */
export const proposalSchema = z.object({
  zones: z.optional(z.array(zoneEditsSchema)),
  operation: z.optional(operationSchema),
});
export type Proposal = z.infer<typeof proposalSchema>;

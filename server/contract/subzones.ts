import * as z from 'zod/mini';
import { planQuerySchema, setDiffSchema, summarySchema } from './changes';
import { flagSchema } from './paging';

/** The records that move between a new zone and its parent. */
export const subzonePlanSchema = z.object({
  /** Only zones that change are listed. A large diff is sampled, as in an import. */
  changes: z.array(z.object({ zone: z.string(), summary: summarySchema, diff: z.array(setDiffSchema) })),
  warnings: z.array(z.string()),
});
export type SubzonePlan = z.infer<typeof subzonePlanSchema>;

export const deleteZoneQuerySchema = z.object({
  ...planQuerySchema.shape,
  /** Moves a subzone's records back into its parent, so that they keep answering. */
  moveRecords: flagSchema,
});
export type DeleteZoneQuery = z.infer<typeof deleteZoneQuerySchema>;

export const parentZoneSchema = z.object({
  /** The closest zone above this one in the portal. */
  name: z.nullable(z.string()),
  /** Whether the caller may move this zone's records into it. */
  mayMoveRecords: z.boolean(),
});
export type ParentZone = z.infer<typeof parentZoneSchema>;

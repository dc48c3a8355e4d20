import * as z from 'zod/mini';
import { expecting } from './expected';
import { grantedSchema } from './permissions';
import { displayNameSchema, slugSchema, timestampSchema } from './text';

export const projectSchema = z.object({
  id: z.string(),
  name: z.string(),
  displayName: z.string(),
  organization: z.string(),
  /** Only in a list: how many of its zones the caller may see. */
  zoneCount: z.optional(z.number()),
  createdAt: timestampSchema,
  permissions: grantedSchema,
});
export type Project = z.infer<typeof projectSchema>;

export const newProjectSchema = z.object({ name: slugSchema, displayName: z.optional(displayNameSchema) });
export type NewProject = z.infer<typeof newProjectSchema>;

export const projectPatchSchema = z.strictObject({
  displayName: z.optional(displayNameSchema),
  expected: expecting({ displayName: z.string() }),
});
export type ProjectPatch = z.infer<typeof projectPatchSchema>;

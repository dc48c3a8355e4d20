import * as z from 'zod/mini';
import { expecting } from './expected';
import { grantedSchema } from './permissions';
import { displayNameSchema, slugSchema, timestampSchema } from './text';

export const organizationSchema = z.object({
  id: z.string(),
  name: z.string(),
  displayName: z.string(),
  requireSecondFactor: z.boolean(),
  createdAt: timestampSchema,
  permissions: grantedSchema,
});
export type Organization = z.infer<typeof organizationSchema>;

export const newOrganizationSchema = z.object({ name: slugSchema, displayName: z.optional(displayNameSchema) });
export type NewOrganization = z.infer<typeof newOrganizationSchema>;

export const organizationPatchSchema = z.strictObject({
  displayName: z.optional(displayNameSchema),
  requireSecondFactor: z.optional(z.boolean()),
  expected: expecting({ displayName: z.string(), requireSecondFactor: z.boolean() }),
});
export type OrganizationPatch = z.infer<typeof organizationPatchSchema>;

import * as z from 'zod/mini';
import { recordTypeSchema } from './records';

export const findingSchema = z.object({
  rule: z.string(),
  /** An error breaks something now. A warning is likely to be a mistake. */
  severity: z.enum(['error', 'warning']),
  name: z.string(),
  type: recordTypeSchema,
  message: z.string(),
});
export type Finding = z.infer<typeof findingSchema>;

import * as z from 'zod/mini';
import type { Route } from '../route';

/** A record set that a change request waits to change, or whose TTL it has lowered for the time being. */
const pendingEditSchema = z.object({
  name: z.string(),
  type: z.string(),
  requestId: z.string(),
  message: z.string(),
  isWaiting: z.boolean(),
  hasLowTtl: z.boolean(),
});
export type PendingEdit = z.infer<typeof pendingEditSchema>;

export const listPendingEditsRoute = {
  method: 'get',
  path: '/zones/:zone/pending-edits',
  summary: 'List the record sets that change requests are about to change, up to 2,000',
  reply: z.object({ items: z.array(pendingEditSchema) }),
} as const satisfies Route;

import { lenientPlanQuerySchema, planSchema } from '../changes';
import { newZoneSchema } from '../new-zone';
import type { Route } from '../route';
import { zoneSchema } from '../zones';

/* Separate from `zones.ts`, which is in the portal's entry chunk. The body's schema imports the parser of zone names. */

export const createZoneRoute = {
  method: 'post',
  path: '/organizations/:org/projects/:project/zones',
  summary: 'Create a zone, by its name or a CIDR block',
  query: lenientPlanQuerySchema,
  body: newZoneSchema,
  reply: zoneSchema,
  status: 201,
  dryRunReply: planSchema,
} as const satisfies Route;

import * as z from 'zod/mini';
import { newZoneSchema } from '../new-zone';
import { flagSchema } from '../paging';
import type { Route } from '../route';
import { subzonePlanSchema } from '../subzones';
import { zoneSchema } from '../zones';

/* Separate from `zones.ts`, which is in the portal's entry chunk. The body's schema imports the parser of zone names. */

export const createZoneRoute = {
  method: 'post',
  path: '/organizations/:org/projects/:project/zones',
  summary: 'Create a zone, by its name or a CIDR block',
  query: z.object({ dryRun: flagSchema }),
  body: newZoneSchema,
  reply: zoneSchema,
  status: 201,
  dryRunReply: subzonePlanSchema,
} as const satisfies Route;

import { firstZoneSchema } from '../first-zone';
import type { Route } from '../route';
import { zoneSchema } from '../zones';

/* Separate from `overview.ts`, so that the overview loads without the parser of zone names. */

export const createFirstZoneRoute = {
  method: 'post',
  path: '/first-zone',
  summary: 'Create a zone, with its organization and project if they are new',
  body: firstZoneSchema,
  reply: zoneSchema,
  status: 201,
} as const satisfies Route;

import { planQuerySchema, planSchema } from '../changes';
import type { Route } from '../route';
import { parentZoneSchema } from '../subzones';

export const getParentZoneRoute = {
  method: 'get',
  path: '/zones/:zone/parent',
  summary: 'Find the closest zone above this one',
  reply: parentZoneSchema,
} as const satisfies Route;

export const repairSubzoneRoute = {
  method: 'post',
  path: '/zones/:zone/subzones/:subzone/repair',
  summary: 'Move hidden records into a subzone, and correct its delegation',
  query: planQuerySchema,
  reply: planSchema,
} as const satisfies Route;

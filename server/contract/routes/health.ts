import { changeResultSchema, planQuerySchema } from '../changes';
import { findingFixSchema, findingSchema } from '../findings';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';

export const fixFindingRoute = {
  method: 'post',
  path: '/zones/:zone/findings/fix',
  summary: 'Apply the fix that a finding offers',
  query: planQuerySchema,
  body: findingFixSchema,
  reply: changeResultSchema,
} as const satisfies Route;

export const listFindingsRoute = {
  method: 'get',
  path: '/zones/:zone/findings',
  summary: 'List likely mistakes in a zone',
  query: listQuerySchema,
  reply: pageOf(findingSchema),
} as const satisfies Route;

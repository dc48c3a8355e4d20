import { activityEntrySchema, activityQuerySchema, operatorLogQuerySchema } from '../activity';
import { pageOf } from '../paging';
import type { Route } from '../route';

export const listOperatorLogRoute = {
  method: 'get',
  path: '/operator/log',
  summary: 'List what operators did, newest first',
  query: operatorLogQuerySchema,
  reply: pageOf(activityEntrySchema),
} as const satisfies Route;

export const listActivityRoute = {
  method: 'get',
  path: '/organizations/:org/activity',
  summary: 'List activity, newest first',
  query: activityQuerySchema,
  reply: pageOf(activityEntrySchema),
} as const satisfies Route;

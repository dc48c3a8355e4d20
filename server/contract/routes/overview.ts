import { overviewQuerySchema, overviewSchema } from '../overview';
import type { Route } from '../route';

export const getOverviewRoute = {
  method: 'get',
  path: '/organizations/:org/overview',
  summary: 'Read what needs attention, and the recent changes',
  query: overviewQuerySchema,
  reply: overviewSchema,
} as const satisfies Route;

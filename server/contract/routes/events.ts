import { eventsQuerySchema } from '../events';
import type { Route } from '../route';

export const streamEventsRoute = {
  method: 'get',
  path: '/events',
  summary: 'Stream server-sent events for resources that the caller can see',
  query: eventsQuerySchema,
  reply: 'events',
} as const satisfies Route;

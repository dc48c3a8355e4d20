import { lenientPlanQuerySchema, planSchema } from '../changes';
import { driftSchema, resolutionSchema } from '../nameserver';
import type { Route } from '../route';

export const checkDriftRoute = {
  method: 'post',
  path: '/zones/:zone/drift/check',
  summary: 'Compare the zone with PowerDNS',
  reply: driftSchema,
} as const satisfies Route;

export const resolveDriftRoute = {
  method: 'post',
  path: '/zones/:zone/drift/resolve',
  summary: 'Accept the differences, or overwrite them',
  query: lenientPlanQuerySchema,
  body: resolutionSchema,
  dryRunReply: planSchema,
} as const satisfies Route;

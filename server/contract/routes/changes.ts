import * as z from 'zod/mini';
import { changeResultSchema, newChangeSchema, planQuerySchema, WITH_PLAN } from '../changes';
import type { Route } from '../route';

export const editRecordsRoute = {
  method: 'post',
  path: '/zones/:zone/changes',
  summary: 'Apply record edits atomically',
  query: planQuerySchema,
  body: newChangeSchema,
  reply: changeResultSchema,
  dryRunReply: z.extend(changeResultSchema, WITH_PLAN),
} as const satisfies Route;

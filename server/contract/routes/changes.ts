import * as z from 'zod/mini';
import { changeResultSchema, planQuerySchema, WITH_PLAN } from '../changes';
import { newChangeSchema } from '../new-change';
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

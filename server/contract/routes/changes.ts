import { changeResultSchema, newChangeSchema, planQuerySchema } from '../changes';
import type { Route } from '../route';

export const editRecordsRoute = {
  method: 'post',
  path: '/zones/:zone/changes',
  summary: 'Apply record edits atomically',
  query: planQuerySchema,
  body: newChangeSchema,
  reply: changeResultSchema,
} as const satisfies Route;

import { planQuerySchema } from '../changes';
import { missingPtrsResultSchema, missingPtrsSchema } from '../missing-ptrs';
import type { Route } from '../route';

export const createMissingPtrsRoute = {
  method: 'post',
  path: '/zones/:zone/missing-ptrs',
  summary: 'Create the PTR records that a reverse zone lacks',
  query: planQuerySchema,
  body: missingPtrsSchema,
  reply: missingPtrsResultSchema,
} as const satisfies Route;

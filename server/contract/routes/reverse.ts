import * as z from 'zod/mini';
import { planQuerySchema, WITH_PLAN } from '../changes';
import { missingPtrsResultSchema, missingPtrsSchema } from '../missing-ptrs';
import type { Route } from '../route';

export const createMissingPtrsRoute = {
  method: 'post',
  path: '/zones/:zone/missing-ptrs',
  summary: 'Create the PTR records that a reverse zone lacks',
  query: planQuerySchema,
  body: missingPtrsSchema,
  reply: missingPtrsResultSchema,
  dryRunReply: z.extend(missingPtrsResultSchema, WITH_PLAN),
} as const satisfies Route;

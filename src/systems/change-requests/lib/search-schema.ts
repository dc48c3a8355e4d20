import { REQUEST_STATES } from '@contract/change-requests';
import * as z from 'zod/mini';
import { listSearchSchema, param } from '@/lib/routing/url-state';

export const requestsSearchSchema = z.extend(listSearchSchema, {
  state: param(z.enum(REQUEST_STATES)),
  toReview: param(z.literal('true')),
});

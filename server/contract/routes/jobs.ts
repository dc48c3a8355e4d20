import { jobGroupSchema, jobRetrySchema, jobsQuerySchema, jobSummarySchema } from '../jobs';
import { pageOf } from '../paging';
import type { Route } from '../route';

export const listJobsRoute = {
  method: 'get',
  path: '/operator/jobs',
  summary: 'List the background jobs that are waiting, running or failing',
  query: jobsQuerySchema,
  reply: pageOf(jobGroupSchema),
} as const satisfies Route;

export const getJobSummaryRoute = {
  method: 'get',
  path: '/operator/jobs/summary',
  summary: 'Count the background jobs of each kind',
  reply: jobSummarySchema,
} as const satisfies Route;

export const retryJobsRoute = {
  method: 'post',
  path: '/operator/jobs/retry',
  summary: 'Retry failing jobs now',
  body: jobRetrySchema,
} as const satisfies Route;

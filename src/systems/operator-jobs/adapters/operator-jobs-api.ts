import type { Page } from '@contract/paging';
import { getJobSummaryRoute, listJobsRoute, retryJobsRoute } from '@contract/routes/jobs';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { JobFilter, JobGroup, JobRetry, JobSummary } from '../types';

export class OperatorJobsApiError extends ApiError {
  override name = 'OperatorJobsApiError';
}

const send = createSend(OperatorJobsApiError);

export const operatorJobsApi = {
  summary: (signal?: AbortSignal): Promise<JobSummary> => send(getJobSummaryRoute, { signal }),
  list: (query: JobFilter & ListRequest, signal?: AbortSignal): Promise<Page<JobGroup>> =>
    send(listJobsRoute, { query, signal }),
  retry: (body: JobRetry, signal?: AbortSignal): Promise<void> => send(retryJobsRoute, { body, signal }),
};

import type { Page } from '@contract/paging';
import { listActivityRoute, listOperatorLogRoute } from '@contract/routes/activity';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { OrgScope } from '@/lib/query/scope';
import type { ActivityEntry, ActivityFilter } from '../types';

export class ActivityApiError extends ApiError {
  override name = 'ActivityApiError';
}

type LogRequest = ListRequest & ActivityFilter & { limit?: number };

const send = createSend(ActivityApiError);

export const activityApi = {
  list: ({ org }: OrgScope, query: LogRequest, signal?: AbortSignal): Promise<Page<ActivityEntry>> =>
    send(listActivityRoute, { params: { org }, query, signal }),
  operatorLog: (query: Omit<LogRequest, 'zone'>, signal?: AbortSignal): Promise<Page<ActivityEntry>> =>
    send(listOperatorLogRoute, { query, signal }),
};

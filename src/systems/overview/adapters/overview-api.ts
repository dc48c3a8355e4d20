import { getOverviewRoute } from '@contract/routes/overview';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { OrgScope } from '@/lib/query/scope';
import type { Overview } from '../types';

export class OverviewApiError extends ApiError {
  override name = 'OverviewApiError';
}

const send = createSend(OverviewApiError);

export const overviewApi = {
  get: ({ org }: OrgScope, timeZone: string, signal?: AbortSignal): Promise<Overview> =>
    send(getOverviewRoute, { params: { org }, query: { timeZone }, signal }),
};

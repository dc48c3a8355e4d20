import type { Page } from '@contract/paging';
import {
  addCommentRoute,
  countToReviewRoute,
  createRequestRoute,
  getRequestRoute,
  listRequestsRoute,
  requestActionRoute,
  updateRequestRoute,
} from '@contract/routes/change-requests';
import { listPendingEditsRoute } from '@contract/routes/pending-edits';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { Confirmed } from '@/systems/dns-plans';
import type {
  ChangeRequest,
  Decision,
  NewRequest,
  PendingEdit,
  RequestAction,
  RequestFilter,
  RequestPatch,
  RequestPreview,
  RequestSummary,
} from '../types';

export class ChangeRequestsApiError extends ApiError {
  override name = 'ChangeRequestsApiError';
}

const send = createSend(ChangeRequestsApiError);
/** A request can change 2,000 zones. */
const timeout = 5 * 60_000;

export const changeRequestsApi = {
  list: (org: string, query: ListRequest & RequestFilter, signal?: AbortSignal): Promise<Page<RequestSummary>> =>
    send(listRequestsRoute, { params: { org }, query: { ...query, toReview: query.toReview && true }, signal }),
  reviewCount: async (org: string, signal?: AbortSignal): Promise<number> =>
    (await send(countToReviewRoute, { params: { org }, signal })).count,
  pendingEdits: async (zone: string, signal?: AbortSignal): Promise<PendingEdit[]> =>
    (await send(listPendingEditsRoute, { params: { zone }, signal })).items,
  get: (org: string, id: string, signal?: AbortSignal): Promise<ChangeRequest> =>
    send(getRequestRoute, { params: { org, id }, signal }),
  /** A dry run. The API requires a message, but does not use it. */
  preview: (org: string, request: Omit<NewRequest, 'message'>, signal?: AbortSignal): Promise<RequestPreview> =>
    send(createRequestRoute, {
      params: { org },
      query: { dryRun: true },
      body: { ...request, message: 'Preview' },
      timeout,
      signal,
    }),
  create: (org: string, body: NewRequest, confirmed: Confirmed, signal?: AbortSignal): Promise<ChangeRequest> =>
    send(createRequestRoute, { params: { org }, body, ...confirmed, timeout, signal }),
  update: (org: string, id: string, body: RequestPatch, signal?: AbortSignal): Promise<ChangeRequest> =>
    send(updateRequestRoute, { params: { org, id }, body, timeout, signal }),
  decide: (
    org: string,
    id: string,
    action: RequestAction,
    body: Decision,
    signal?: AbortSignal,
  ): Promise<ChangeRequest> => send(requestActionRoute(action), { params: { org, id }, body, timeout, signal }),
  comment: async (org: string, id: string, comment: string, signal?: AbortSignal): Promise<void> => {
    await send(addCommentRoute, { params: { org, id }, body: { comment }, signal });
  },
};

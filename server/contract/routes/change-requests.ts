import {
  changeRequestSchema,
  decisionSchema,
  newCommentSchema,
  newRequestSchema,
  type RequestAction,
  requestPatchSchema,
  requestPreviewSchema,
  requestsQuerySchema,
  requestSummarySchema,
  reviewCountSchema,
} from '../change-requests';
import { planQuerySchema } from '../changes';
import { pageOf } from '../paging';
import type { Route } from '../route';

const ALL = '/organizations/:org/change-requests';
const ONE = `${ALL}/:id`;

export const listRequestsRoute = {
  method: 'get',
  path: ALL,
  summary: 'List change requests, newest first',
  query: requestsQuerySchema,
  reply: pageOf(requestSummarySchema),
} as const satisfies Route;

export const createRequestRoute = {
  method: 'post',
  path: ALL,
  summary: 'Make a change request',
  query: planQuerySchema,
  body: newRequestSchema,
  reply: changeRequestSchema,
  status: 201,
  dryRunReply: requestPreviewSchema,
} as const satisfies Route;

export const countToReviewRoute = {
  method: 'get',
  path: `${ALL}/review-count`,
  summary: 'Count the change requests that wait for your review',
  reply: reviewCountSchema,
} as const satisfies Route;

export const getRequestRoute = {
  method: 'get',
  path: ONE,
  summary: 'Read a change request',
  reply: changeRequestSchema,
} as const satisfies Route;

export const updateRequestRoute = {
  method: 'patch',
  path: ONE,
  summary: 'Update your change request, which clears its approvals',
  body: requestPatchSchema,
  reply: changeRequestSchema,
} as const satisfies Route;

export const addCommentRoute = {
  method: 'post',
  path: `${ONE}/comments`,
  summary: 'Comment on a change request',
  body: newCommentSchema,
  reply: changeRequestSchema,
} as const satisfies Route;

const SUMMARIES: Record<RequestAction, string> = {
  approve: 'Approve a change request. Check the state in the reply: it may be conflicted',
  reject: 'Reject a change request',
  withdraw: 'Withdraw your own change request',
  confirm: 'Keep a change that would otherwise revert by itself',
  revert: 'Revert a change request in all its zones',
  apply: 'Apply a change request that missed its time',
  override: 'Apply a change request without review, as an owner. The comment is the reason',
};

interface RequestActionRoute extends Route {
  path: `${typeof ONE}/${RequestAction}`;
  body: typeof decisionSchema;
  reply: typeof changeRequestSchema;
}

/** Each action has a route of its own. */
export const requestActionRoute = (action: RequestAction): RequestActionRoute => ({
  method: 'post',
  path: `${ONE}/${action}`,
  summary: SUMMARIES[action],
  body: decisionSchema,
  reply: changeRequestSchema,
});

import { Hono } from 'hono';
import { type AppEnv, callOf } from '../../../context';
import {
  changeRequestSchema,
  decisionSchema,
  newCommentSchema,
  newRequestSchema,
  REQUEST_ACTIONS,
  type RequestAction,
  requestPatchSchema,
  requestPreviewSchema,
  requestsQuerySchema,
  requestSummarySchema,
  reviewCountSchema,
} from '../../../contract/change-requests';
import { dryRunQuerySchema } from '../../../contract/changes';
import { pageOf } from '../../../contract/paging';
import { describe, validate } from '../../../middleware/openapi';
import { idempotencyOf } from '../../dns/records/idempotency';
import { addComment, patchRequest, takeAction } from './actions';
import { countToReview, getRequest, listRequests } from './read';
import { createRequest, previewRequest } from './write';

const SUMMARIES: Record<RequestAction, string> = {
  approve: 'Approve a change request. Check the state in the reply: it may be conflicted',
  reject: 'Reject a change request',
  withdraw: 'Withdraw your own change request',
  confirm: 'Keep a change that would otherwise revert by itself',
  revert: 'Revert a change request in all its zones',
  apply: 'Apply a change request that missed its time',
  override: 'Apply a change request without review, as an owner. The comment is the reason',
};

export const changeRequestRoutes = new Hono<AppEnv>()
  .basePath('/organizations/:org/change-requests')
  .get(
    '/',
    describe('List change requests, newest first', pageOf(requestSummarySchema)),
    validate('query', requestsQuerySchema),
    async (c) => c.json(await listRequests(callOf(c), c.req.param('org'), c.req.valid('query'))),
  )
  .post(
    '/',
    describe('Make a change request', changeRequestSchema, { status: 201, dryRun: requestPreviewSchema }),
    validate('query', dryRunQuerySchema),
    validate('json', newRequestSchema),
    async (c) => {
      const [call, org, input] = [callOf(c), c.req.param('org'), c.req.valid('json')];
      if (c.req.valid('query').dryRun) return c.json(await previewRequest(call, org, input));
      return c.json(await createRequest(call, org, input, idempotencyOf(c, input)), 201);
    },
  )
  .get('/review-count', describe('Count the change requests that wait for your review', reviewCountSchema), async (c) =>
    c.json(await countToReview(callOf(c), c.req.param('org'))),
  )
  .get('/:id', describe('Read a change request', changeRequestSchema), async (c) =>
    c.json(await getRequest(callOf(c), c.req.param('org'), c.req.param('id'))),
  )
  .patch(
    '/:id',
    describe('Update your change request, which clears its approvals', changeRequestSchema),
    validate('json', requestPatchSchema),
    async (c) => c.json(await patchRequest(callOf(c), c.req.param(), c.req.valid('json'))),
  )
  .post(
    '/:id/comments',
    describe('Comment on a change request', changeRequestSchema),
    validate('json', newCommentSchema),
    async (c) => c.json(await addComment(callOf(c), c.req.param(), c.req.valid('json').comment)),
  );

for (const action of REQUEST_ACTIONS)
  changeRequestRoutes.post(
    `/:id/${action}`,
    describe(SUMMARIES[action], changeRequestSchema),
    validate('json', decisionSchema),
    async (c) => c.json(await takeAction(callOf(c), c.req.param(), action, c.req.valid('json'))),
  );

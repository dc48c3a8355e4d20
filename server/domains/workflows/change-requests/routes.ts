import { REQUEST_ACTIONS } from '../../../contract/change-requests';
import {
  addCommentRoute,
  countToReviewRoute,
  createRequestRoute,
  getRequestRoute,
  listRequestsRoute,
  requestActionRoute,
  updateRequestRoute,
} from '../../../contract/routes/change-requests';
import { listPendingEditsRoute } from '../../../contract/routes/pending-edits';
import { handle, routes } from '../../../middleware/routes';
import { idempotencyOf } from '../../dns/records/idempotency';
import { addComment, patchRequest, takeAction } from './actions';
import { listPendingEdits } from './pending-edits';
import { countToReview, getRequest, listRequests } from './read';
import { createRequest, previewRequest } from './write';

export const changeRequestRoutes = routes(
  handle(listRequestsRoute, ({ call, params, query }) => listRequests(call, params.org, query)),
  handle(createRequestRoute, ({ call, params, query, body, c }) =>
    query.dryRun
      ? previewRequest(call, params.org, body)
      : createRequest(call, params.org, body, { digest: query.digest, idempotency: idempotencyOf(c, body) }),
  ),
  handle(listPendingEditsRoute, ({ call, params }) => listPendingEdits(call, params.zone)),
  handle(countToReviewRoute, ({ call, params }) => countToReview(call, params.org)),
  handle(getRequestRoute, ({ call, params }) => getRequest(call, params.org, params.id)),
  handle(updateRequestRoute, ({ call, params, body }) => patchRequest(call, params, body)),
  handle(addCommentRoute, ({ call, params, body }) => addComment(call, params, body.comment)),
  ...REQUEST_ACTIONS.map((action) =>
    handle(requestActionRoute(action), ({ call, params, body }) => takeAction(call, params, action, body)),
  ),
);

import {
  getChangeRoute,
  listChangesRoute,
  restoreZoneRoute,
  revertChangeRoute,
} from '../../../contract/routes/history';
import { handle, routes } from '../../../middleware/routes';
import { idempotencyOf } from '../records/idempotency';
import { getChange, listChanges } from './list';
import { restoreZone, revertChange } from './undo';

export const historyRoutes = routes(
  handle(listChangesRoute, ({ call, params, query }) => listChanges(call, params.zone, query)),
  handle(getChangeRoute, ({ call, params, query }) => getChange(call, params, query)),
  handle(revertChangeRoute, ({ call, params, query, body, c }) =>
    revertChange(call, params, { ...body, ...query, idempotency: idempotencyOf(c, body) }),
  ),
  handle(restoreZoneRoute, ({ call, params, query, body, c }) =>
    restoreZone(call, params.zone, body, { ...query, idempotency: idempotencyOf(c, body) }),
  ),
);

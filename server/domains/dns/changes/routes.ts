import { editRecordsRoute } from '../../../contract/routes/changes';
import { fixFindingRoute } from '../../../contract/routes/health';
import { handle, routes } from '../../../middleware/routes';
import { idempotencyOf } from '../records/idempotency';
import { editRecords } from './edit';
import { fixFinding } from './fix-finding';

export const changeRoutes = routes(
  handle(editRecordsRoute, ({ call, params, query, body, c }) => {
    const options = { ...query, idempotency: idempotencyOf(c, body) };
    return editRecords(call, params.zone, body, options);
  }),
  handle(fixFindingRoute, ({ call, params, query, body }) => fixFinding(call, params.zone, body, query)),
);

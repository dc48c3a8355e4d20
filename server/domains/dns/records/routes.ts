import { listRecordsRoute } from '../../../contract/routes/records';
import { handle, routes } from '../../../middleware/routes';
import { listRecords } from './list';

export const recordRoutes = routes(
  handle(listRecordsRoute, ({ call, params, query }) => listRecords(call, params.zone, query)),
);

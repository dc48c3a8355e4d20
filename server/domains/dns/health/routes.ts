import { listFindingsRoute } from '../../../contract/routes/health';
import { handle, routes } from '../../../middleware/routes';
import { listFindings } from './service';

export const healthRoutes = routes(
  handle(listFindingsRoute, ({ call, params, query }) => listFindings(call, params.zone, query)),
);

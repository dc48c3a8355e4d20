import { listActivityRoute } from '../../../contract/routes/activity';
import { handle, routes } from '../../../middleware/routes';
import { listActivity } from './list';

export const activityRoutes = routes(
  handle(listActivityRoute, ({ call, params, query }) => listActivity(call, params.org, query)),
);

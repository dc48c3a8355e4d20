import { getParentZoneRoute, repairSubzoneRoute } from '../../../contract/routes/subzones';
import { handle, routes } from '../../../middleware/routes';
import { getParent, repairSubzone } from './service';

export const subzoneRoutes = routes(
  handle(getParentZoneRoute, ({ call, params }) => getParent(call, params.zone)),
  handle(repairSubzoneRoute, ({ call, params, query }) => repairSubzone(call, params, query)),
);

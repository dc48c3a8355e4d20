import {
  checkBeforeSwitchingRoute,
  transferForNewZoneRoute,
  transferForZoneRoute,
} from '../../../contract/routes/transfers';
import { handle, routes } from '../../../middleware/routes';
import { checkBeforeSwitching, transferForNewZone, transferForZone } from './service';

export const transferRoutes = routes(
  handle(transferForZoneRoute, ({ call, params, body }) => transferForZone(call, params.zone, body)),
  handle(transferForNewZoneRoute, ({ call, params, body }) => transferForNewZone(call, params, body)),
  handle(checkBeforeSwitchingRoute, ({ call, params, body }) => checkBeforeSwitching(call, params.zone, body)),
);

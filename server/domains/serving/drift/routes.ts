import type { Hono } from 'hono';
import type { AppEnv } from '../../../context';
import { checkDriftRoute, resolveDriftRoute } from '../../../contract/routes/drift';
import { handle, routes } from '../../../middleware/routes';
import type { Target } from '../powerdns/target';
import { checkDrift, resolveDrift } from './service';

export const driftRoutes = (target: Target | undefined): Hono<AppEnv> =>
  routes(
    handle(checkDriftRoute, ({ call, params }) => checkDrift(call, target, params.zone)),
    handle(resolveDriftRoute, ({ call, params, query, body }) => resolveDrift(call, target, params.zone, body, query)),
  );

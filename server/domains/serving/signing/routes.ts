import type { Hono } from 'hono';
import type { AppEnv } from '../../../context';
import { getSigningRoute, setSigningRoute } from '../../../contract/routes/signing';
import { handle, routes } from '../../../middleware/routes';
import type { Target } from '../powerdns/target';
import { getSigning, setSigning } from './service';

export const signingRoutes = (target: Target | undefined): Hono<AppEnv> =>
  routes(
    handle(getSigningRoute, ({ call, params }) => getSigning(call, target, params.zone)),
    handle(setSigningRoute, ({ call, params, body }) => setSigning(call, params.zone, body)),
  );

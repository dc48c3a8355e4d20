import type { Hono } from 'hono';
import type { AppEnv } from '../../../context';
import { checkDelegationRoute, getAnswersRoute, listZoneServersRoute } from '../../../contract/routes/nameservers';
import { handle, routes } from '../../../middleware/routes';
import type { Target } from '../powerdns/target';
import { checkDelegation } from './delegation';
import { getAnswers, listZoneServers } from './service';

export const nameserverRoutes = (target: Target | undefined): Hono<AppEnv> =>
  routes(
    handle(checkDelegationRoute, ({ call, params }) => checkDelegation(call, params.zone)),
    handle(listZoneServersRoute, ({ call, params }) => listZoneServers(call, target, params.zone)),
    handle(getAnswersRoute, ({ call, params, query }) => getAnswers(call, target, params.zone, query)),
  );

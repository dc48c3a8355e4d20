import { Hono, type MiddlewareHandler } from 'hono';
import { openAPIRouteHandler } from 'hono-openapi';
import { version } from '../package.json';
import type { AppEnv, Services } from './context';
import { activityRoutes } from './domains/activity/routes';
import { compatibleRoutes } from './domains/compatible-api/routes';
import { eventRoutes } from './domains/events/routes';
import { groupRoutes } from './domains/groups/routes';
import { healthRoutes } from './domains/health/routes';
import { historyRoutes } from './domains/history/routes';
import { identityRoutes } from './domains/identity/routes';
import { invitationRoutes, memberRoutes } from './domains/members/routes';
import { operatorRoutes, zoneServingRoutes } from './domains/nameserver/routes';
import { organizationRoutes } from './domains/organizations/routes';
import { policyRoutes } from './domains/policies/routes';
import { projectRoutes } from './domains/projects/routes';
import { recordRoutes } from './domains/records/routes';
import { roleRoutes } from './domains/roles/routes';
import { searchRoutes } from './domains/search/routes';
import { serviceAccountRoutes } from './domains/service-accounts/routes';
import { zoneFileRoutes } from './domains/zone-files/routes';
import { zoneRoutes } from './domains/zones/routes';
import { authentication } from './middleware/authentication';
import { clientAddress } from './middleware/client-address';
import { compression } from './middleware/compression';
import { errorHandler } from './middleware/error-handler';
import { rateLimit } from './middleware/rate-limit';
import { requestContext } from './middleware/request-context';
import { requestLimits } from './middleware/request-limits';
import { requestLog } from './middleware/request-log';
import { security } from './middleware/security';
import { AppError } from './modules/errors';
import { probeRoutes } from './runtime/probes';

const DOMAINS = [
  identityRoutes,
  organizationRoutes,
  projectRoutes,
  zoneRoutes,
  recordRoutes,
  zoneFileRoutes,
  memberRoutes,
  invitationRoutes,
  groupRoutes,
  roleRoutes,
  policyRoutes,
  serviceAccountRoutes,
  activityRoutes,
  historyRoutes,
  healthRoutes,
  eventRoutes,
  zoneServingRoutes,
  operatorRoutes,
  searchRoutes,
  compatibleRoutes,
];

/** Replies are never cached, and by the time a write has one, its publishing job is committed. */
const afterApiRequest: MiddlewareHandler<AppEnv> = async (c, next) => {
  await next();
  c.header('cache-control', 'no-store');
  if (c.req.method !== 'GET' && c.res.ok) c.var.services.publisher.wake();
};

function noSuchRoute(): never {
  throw new AppError('NOT_FOUND', 'There is no such route. /api/openapi.json lists them all.');
}

/** `portal` serves the static files, where this process does. */
export function createApp(services: Services, portal?: Hono): Hono<AppEnv> {
  const { settings } = services;
  const app = new Hono<AppEnv>();

  app.use(requestContext(services), clientAddress(settings), requestLog(), security(settings), compression());
  app.use('/api/*', afterApiRequest, rateLimit(services), authentication(), requestLimits());
  app.onError(errorHandler());

  app.route('/', probeRoutes);
  for (const routes of DOMAINS) app.route('/api', routes);
  app.get(
    '/api/openapi.json',
    openAPIRouteHandler(app, {
      // The library would describe a 400 in its own shape, which this API never sends.
      defaultValidationErrorResponse: false,
      documentation: {
        info: { title: 'Cloud Portal', version },
        servers: [{ url: settings.API_URL }],
      },
    }),
  );
  app.all('/api/*', noSuchRoute);

  if (portal) app.route('/', portal);
  app.all('*', noSuchRoute);
  return app;
}

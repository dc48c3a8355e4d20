import { Hono, type MiddlewareHandler } from 'hono';
import { openAPIRouteHandler } from 'hono-openapi';
import { version } from '../../package.json';
import type { AppEnv } from '../context';
import { operatorRoutes } from '../domains/admin/operator/routes';
import { operatorTenantRoutes } from '../domains/admin/operator/tenant-routes';
import { probeRoutes } from '../domains/admin/probes/routes';
import { activityRoutes } from '../domains/core/activity/routes';
import { eventRoutes } from '../domains/core/events/routes';
import { sharedCounts } from '../domains/core/rate-limits/store';
import { changeRoutes } from '../domains/dns/changes/routes';
import { healthRoutes } from '../domains/dns/health/routes';
import { historyRoutes } from '../domains/dns/history/routes';
import { recordRoutes } from '../domains/dns/records/routes';
import { reverseRoutes } from '../domains/dns/reverse/routes';
import { subzoneRoutes } from '../domains/dns/subzones/routes';
import { templateRoutes } from '../domains/dns/templates/routes';
import { transferRoutes } from '../domains/dns/transfers/routes';
import { zoneFileRoutes } from '../domains/dns/zone-files/routes';
import { zoneRoutes } from '../domains/dns/zones/routes';
import { compatibleRoutes } from '../domains/protocols/compatible-api/routes';
import { dynamicDnsRoutes } from '../domains/protocols/dynamic-dns/routes';
import { driftRoutes } from '../domains/serving/drift/routes';
import { nameserverRoutes } from '../domains/serving/nameservers/routes';
import { signingRoutes } from '../domains/serving/signing/routes';
import { groupRoutes } from '../domains/tenancy/groups/routes';
import { identityRoutes } from '../domains/tenancy/identity/routes';
import { invitationRoutes, memberRoutes } from '../domains/tenancy/members/routes';
import { organizationRoutes } from '../domains/tenancy/organizations/routes';
import { policyRoutes } from '../domains/tenancy/policies/routes';
import { projectRoutes } from '../domains/tenancy/projects/routes';
import { roleRoutes } from '../domains/tenancy/roles/routes';
import { serviceAccountRoutes } from '../domains/tenancy/service-accounts/routes';
import { callerOfToken } from '../domains/tenancy/service-accounts/token-caller';
import { overviewRoutes } from '../domains/views/overview/routes';
import { searchRoutes } from '../domains/views/search/routes';
import { changeRequestRoutes } from '../domains/workflows/change-requests/routes';
import { replacementRoutes } from '../domains/workflows/replacements/routes';
import { authentication, recognizeToken } from '../middleware/authentication';
import { clientAddress } from '../middleware/client-address';
import { compression } from '../middleware/compression';
import { errorHandler } from '../middleware/error-handler';
import { rateLimit } from '../middleware/rate-limit';
import { requestContext } from '../middleware/request-context';
import { requestLimits } from '../middleware/request-limits';
import { requestLog } from '../middleware/request-log';
import { security } from '../middleware/security';
import { DYNAMIC_DNS_PATHS } from '../modules/compatible-paths';
import { AppError } from '../modules/errors';
import type { RunningServices } from './services';

const domainRoutes = ({ loadAuth, passToProvider, events, target }: RunningServices): Hono<AppEnv>[] => [
  identityRoutes(loadAuth, passToProvider),
  organizationRoutes,
  projectRoutes,
  zoneRoutes,
  subzoneRoutes,
  recordRoutes,
  changeRoutes,
  zoneFileRoutes,
  transferRoutes,
  memberRoutes,
  invitationRoutes,
  groupRoutes,
  roleRoutes,
  policyRoutes,
  serviceAccountRoutes,
  activityRoutes,
  historyRoutes,
  healthRoutes,
  templateRoutes,
  reverseRoutes,
  eventRoutes(events),
  driftRoutes(target),
  signingRoutes(target),
  nameserverRoutes(target),
  operatorRoutes(target),
  operatorTenantRoutes,
  searchRoutes,
  overviewRoutes,
  changeRequestRoutes,
  replacementRoutes,
  compatibleRoutes(target),
];

/**
 * Turns caching off, and wakes the job runner after a successful write. The write's jobs are committed by then.
 */
const afterApiRequest: MiddlewareHandler<AppEnv> = async (c, next) => {
  await next();
  c.header('cache-control', 'no-store');
  if (c.req.method !== 'GET' && c.res.ok) c.var.services.jobs.wake();
};

function noSuchRoute(): never {
  throw new AppError('NOT_FOUND', 'This route does not exist. /api/openapi.json lists all routes.');
}

/** `portal` serves the static files. It is unset when this process serves only the API. */
export function createApp(services: RunningServices, portal?: Hono): Hono<AppEnv> {
  const { settings, database } = services;
  const limitRate = rateLimit(settings, (windowSeconds) => sharedCounts(database.db, windowSeconds));
  const readToken = recognizeToken((token) => callerOfToken(database.db, token));
  const app = new Hono<AppEnv>();

  app.use(requestContext(services), clientAddress(settings), requestLog(), security(settings), compression());
  app.use('/api/*', afterApiRequest, readToken, limitRate, authentication(), requestLimits());
  // Dynamic DNS writes on a GET, so it must never accept a session cookie.
  for (const path of DYNAMIC_DNS_PATHS) app.use(`${path}/*`, afterApiRequest, readToken, limitRate);
  app.onError(errorHandler());

  app.route('/', probeRoutes(services.target));
  for (const routes of domainRoutes(services)) app.route('/api', routes);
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
  for (const path of DYNAMIC_DNS_PATHS) app.route(path, dynamicDnsRoutes);
  // A client whose base URL ends in a slash asks for `//api/…`. It must not get the portal's HTML with a 200 either.
  app.use((c, next) => (/^\/+(api|nic|v3)(\/|$)/.test(c.req.path) ? noSuchRoute() : next()));

  if (portal) app.route('/', portal);
  app.all('*', noSuchRoute);
  return app;
}

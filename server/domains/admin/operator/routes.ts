import type { Hono } from 'hono';
import type { AppEnv } from '../../../context';
import { getJobSummaryRoute, listJobsRoute, retryJobsRoute } from '../../../contract/routes/jobs';
import {
  adoptZoneRoute,
  decideOnCopyRoute,
  getNameserverRoute,
  getSecondarySetupRoute,
  joinCatalogRoute,
  listBacklogRoute,
  listForeignZonesRoute,
  releaseCatalogRoute,
} from '../../../contract/routes/operator';
import { handle, routes } from '../../../middleware/routes';
import { getJobSummary, listJobs, retryJobs } from '../../core/jobs/status';
import { adopt, listForeignZones } from '../../serving/adoption/service';
import type { Target } from '../../serving/powerdns/target';
import { decideOnCopy, releaseCatalog } from '../../serving/secondaries/copies';
import { joinCatalog } from '../../serving/secondaries/joining';
import { getSecondarySetup } from '../../serving/secondaries/service';
import { getNameserver, listBacklog } from '../../serving/status/service';

export const operatorRoutes = (target: Target | undefined): Hono<AppEnv> =>
  routes(
    handle(getNameserverRoute, ({ call }) => getNameserver(call, target)),
    handle(getSecondarySetupRoute, ({ call, query }) => getSecondarySetup(call, target, query)),
    handle(listBacklogRoute, ({ call, query }) => listBacklog(call, query)),
    handle(listJobsRoute, ({ call, query }) => listJobs(call, query)),
    handle(getJobSummaryRoute, ({ call }) => getJobSummary(call)),
    handle(retryJobsRoute, ({ call, body }) => retryJobs(call, body)),
    handle(listForeignZonesRoute, ({ call, query }) => listForeignZones(call, target, query)),
    handle(decideOnCopyRoute, ({ call, body }) => decideOnCopy(call, target, body)),
    handle(releaseCatalogRoute, ({ call }) => releaseCatalog(call, target)),
    handle(joinCatalogRoute, ({ call, body }) => joinCatalog(call, target, body.zone)),
    handle(adoptZoneRoute, ({ call, query, body }) => adopt(call, target, body, query)),
  );

import type { Call } from '../../../context';
import type { Overview } from '../../../contract/overview';
import { createFirstZoneRoute } from '../../../contract/routes/first-zone';
import { getOverviewRoute } from '../../../contract/routes/overview';
import { handle, routes } from '../../../middleware/routes';
import { enterOrganization } from '../../core/access/enter';
import { expiringTokens, troubledZones, waitingRequests } from './attention';
import { createFirstZone } from './first-zone';
import { changesByDay, latestChanges } from './recent-changes';

async function getOverview(call: Call, org: string, timeZone: string): Promise<Overview> {
  const access = await enterOrganization(call, org);
  return {
    days: await changesByDay(call, access, timeZone),
    latest: await latestChanges(call, access),
    zones: {
      failed: await troubledZones(call, access, 'failed'),
      lagging: await troubledZones(call, access, 'lagging'),
      drifted: await troubledZones(call, access, 'drifted'),
      unhealthy: await troubledZones(call, access, 'unhealthy'),
    },
    requests: await waitingRequests(call, access),
    tokens: await expiringTokens(call, access),
  };
}

export const overviewRoutes = routes(
  handle(getOverviewRoute, ({ call, params, query }) => getOverview(call, params.org, query.timeZone)),
  handle(createFirstZoneRoute, ({ call, body }) => createFirstZone(call, body)),
);

import { Hono } from 'hono';
import { type AppEnv, type Call, callOf } from '../../../context';
import { firstZoneSchema } from '../../../contract/first-zone';
import { type Overview, overviewQuerySchema, overviewSchema } from '../../../contract/overview';
import { zoneSchema } from '../../../contract/zones';
import { describe, validate } from '../../../middleware/openapi';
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

export const overviewRoutes = new Hono<AppEnv>()
  .get(
    '/organizations/:org/overview',
    describe('Read what needs attention, and the recent changes', overviewSchema),
    validate('query', overviewQuerySchema),
    async (c) => c.json(await getOverview(callOf(c), c.req.param('org'), c.req.valid('query').timeZone)),
  )
  .post(
    '/first-zone',
    describe('Create a zone, with its organization and project if they are new', zoneSchema, { status: 201 }),
    validate('json', firstZoneSchema),
    async (c) => c.json(await createFirstZone(callOf(c), c.req.valid('json')), 201),
  );

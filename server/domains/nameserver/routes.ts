import { Hono } from 'hono';
import { type AppEnv, callOf, noContent } from '../../context';
import { dryRunQuerySchema } from '../../contract/changes';
import {
  adoptedSchema,
  adoptionSchema,
  delegationSchema,
  driftSchema,
  foreignZoneSchema,
  nameserverSchema,
  resolutionSchema,
  signingPatchSchema,
  signingSchema,
  waitingZoneSchema,
} from '../../contract/nameserver';
import { listQuerySchema, pageOf } from '../../contract/paging';
import { describe, validate } from '../../middleware/openapi';
import { adopt, listForeignZones } from './adoption';
import { checkDelegation } from './delegation';
import { checkDrift, resolveDrift } from './drift';
import { getSigning, setSigning } from './signing';
import { getNameserver, listBacklog } from './status';

export const zoneServingRoutes = new Hono<AppEnv>()
  .basePath('/zones/:zone')
  .post('/drift/check', describe('Compare the zone with PowerDNS', driftSchema), async (c) =>
    c.json(await checkDrift(callOf(c), c.req.param('zone'))),
  )
  .post(
    '/drift/resolve',
    describe('Take the differences in, or overwrite them'),
    validate('json', resolutionSchema),
    (c) => noContent(c, resolveDrift(callOf(c), c.req.param('zone'), c.req.valid('json'))),
  )
  .get('/dnssec', describe('Whether the zone is signed, and its DS records', signingSchema), async (c) =>
    c.json(await getSigning(callOf(c), c.req.param('zone'))),
  )
  .put(
    '/dnssec',
    describe('Turn signing on, or off, which destroys the keys'),
    validate('json', signingPatchSchema),
    (c) => noContent(c, setSigning(callOf(c), c.req.param('zone'), c.req.valid('json').enabled)),
  )
  .get(
    '/delegation',
    describe('Check whether the domain points to the zone’s nameservers', delegationSchema),
    async (c) => c.json(await checkDelegation(callOf(c), c.req.param('zone'))),
  );

export const operatorRoutes = new Hono<AppEnv>()
  .basePath('/operator')
  .get('/nameserver', describe('The state of PowerDNS', nameserverSchema), async (c) =>
    c.json(await getNameserver(callOf(c))),
  )
  .get(
    '/backlog',
    describe('List the zones that wait to be published', pageOf(waitingZoneSchema)),
    validate('query', listQuerySchema),
    async (c) => c.json(await listBacklog(callOf(c), c.req.valid('query'))),
  )
  .get(
    '/foreign-zones',
    describe('List the zones on PowerDNS that the portal does not own', pageOf(foreignZoneSchema)),
    validate('query', listQuerySchema),
    async (c) => c.json(await listForeignZones(callOf(c), c.req.valid('query'))),
  )
  .post(
    '/adoptions',
    describe('Adopt a zone into a project', adoptedSchema),
    validate('query', dryRunQuerySchema),
    validate('json', adoptionSchema),
    async (c) => c.json(await adopt(callOf(c), c.req.valid('json'), c.req.valid('query'))),
  );

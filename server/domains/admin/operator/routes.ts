import { Hono } from 'hono';
import { type AppEnv, callOf } from '../../../context';
import { dryRunQuerySchema } from '../../../contract/changes';
import {
  adoptedSchema,
  adoptionSchema,
  foreignZoneSchema,
  nameserverSchema,
  secondarySetupQuerySchema,
  secondarySetupSchema,
  waitingZoneSchema,
} from '../../../contract/nameserver';
import { listQuerySchema, pageOf } from '../../../contract/paging';
import { describe, validate } from '../../../middleware/openapi';
import { adopt, listForeignZones } from '../../serving/adoption/service';
import type { Target } from '../../serving/powerdns/target';
import { getSecondarySetup } from '../../serving/secondaries/service';
import { getNameserver, listBacklog } from './status';

export const operatorRoutes = (target: Target | undefined): Hono<AppEnv> =>
  new Hono<AppEnv>()
    .basePath('/operator')
    .get('/nameserver', describe('Read the status of PowerDNS', nameserverSchema), async (c) =>
      c.json(await getNameserver(callOf(c), target)),
    )
    .get(
      '/secondary-setup',
      describe('Get the configuration for a secondary nameserver, with the transfer key', secondarySetupSchema),
      validate('query', secondarySetupQuerySchema),
      async (c) => c.json(await getSecondarySetup(callOf(c), target, c.req.valid('query'))),
    )
    .get(
      '/backlog',
      describe('List the zones that are waiting to be published', pageOf(waitingZoneSchema)),
      validate('query', listQuerySchema),
      async (c) => c.json(await listBacklog(callOf(c), c.req.valid('query'))),
    )
    .get(
      '/foreign-zones',
      describe('List the zones on PowerDNS that the portal does not own', pageOf(foreignZoneSchema)),
      validate('query', listQuerySchema),
      async (c) => c.json(await listForeignZones(callOf(c), target, c.req.valid('query'))),
    )
    .post(
      '/adoptions',
      describe('Adopt a zone into a project', adoptedSchema),
      validate('query', dryRunQuerySchema),
      validate('json', adoptionSchema),
      async (c) => c.json(await adopt(callOf(c), target, c.req.valid('json'), c.req.valid('query'))),
    );

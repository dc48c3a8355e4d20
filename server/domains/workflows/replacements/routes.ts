import { Hono } from 'hono';
import { type AppEnv, callOf } from '../../../context';
import { pageOf } from '../../../contract/paging';
import {
  matchesQuerySchema,
  matchSchema,
  replacementPlanSchema,
  replacementSchema,
} from '../../../contract/replacements';
import { describe, validate } from '../../../middleware/openapi';
import { listMatches, planReplacement } from './service';

export const replacementRoutes = new Hono<AppEnv>()
  .basePath('/organizations/:org')
  .get(
    '/records',
    describe('Find record sets in all zones by name, value or address block', pageOf(matchSchema)),
    validate('query', matchesQuerySchema),
    async (c) => c.json(await listMatches(callOf(c), c.req.param('org'), c.req.valid('query'))),
  )
  .post(
    '/replacements',
    describe('Turn a search into the edits of a change request. This writes nothing', replacementPlanSchema),
    validate('json', replacementSchema),
    async (c) => c.json(await planReplacement(callOf(c), c.req.param('org'), c.req.valid('json'))),
  );

import { Hono } from 'hono';
import { type AppEnv, callOf } from '../../context';
import { changeResultSchema, dryRunQuerySchema, newChangeSchema } from '../../contract/changes';
import { pageOf } from '../../contract/paging';
import { recordSetSchema, recordsQuerySchema } from '../../contract/records';
import { describe, validate } from '../../middleware/openapi';
import { editRecords } from './edit';
import { idempotencyOf } from './idempotency';
import { listRecords } from './list';

export const recordRoutes = new Hono<AppEnv>()
  .basePath('/zones/:zone')
  .get(
    '/records',
    describe('List record sets', pageOf(recordSetSchema)),
    validate('query', recordsQuerySchema),
    async (c) => c.json(await listRecords(callOf(c), c.req.param('zone'), c.req.valid('query'))),
  )
  .post(
    '/changes',
    describe('Apply edits, all or none', changeResultSchema),
    validate('query', dryRunQuerySchema),
    validate('json', newChangeSchema),
    async (c) => {
      const change = c.req.valid('json');
      const options = { ...c.req.valid('query'), idempotency: idempotencyOf(c, change) };
      return c.json(await editRecords(callOf(c), c.req.param('zone'), change, options));
    },
  );

import { Hono } from 'hono';
import { type AppEnv, callOf } from '../../../context';
import { pageOf } from '../../../contract/paging';
import { foundRecordSchema, foundRecordsQuerySchema, placesQuerySchema, placesSchema } from '../../../contract/search';
import { describe, validate } from '../../../middleware/openapi';
import { findPlaces } from './places';
import { findRecords } from './records';

export const searchRoutes = new Hono<AppEnv>()
  .basePath('/search')
  .get(
    '/places',
    describe('Find the best matching organizations, projects and zones', placesSchema),
    validate('query', placesQuerySchema),
    async (c) => c.json({ items: await findPlaces(callOf(c), c.req.valid('query').search) }),
  )
  .get(
    '/records',
    describe('Find record sets in every zone that the caller may read', pageOf(foundRecordSchema)),
    validate('query', foundRecordsQuerySchema),
    async (c) => c.json(await findRecords(callOf(c), c.req.valid('query'))),
  );

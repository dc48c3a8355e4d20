import { pageOf } from '../paging';
import type { Route } from '../route';
import { foundRecordSchema, foundRecordsQuerySchema, placesQuerySchema, placesSchema } from '../search';

export const findPlacesRoute = {
  method: 'get',
  path: '/search/places',
  summary: 'Find the best matching organizations, projects and zones',
  query: placesQuerySchema,
  reply: placesSchema,
} as const satisfies Route;

export const findRecordsRoute = {
  method: 'get',
  path: '/search/records',
  summary: 'Find record sets in every zone that the caller may read',
  query: foundRecordsQuerySchema,
  reply: pageOf(foundRecordSchema),
} as const satisfies Route;

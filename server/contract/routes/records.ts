import { pageOf } from '../paging';
import { recordSetSchema, recordsQuerySchema } from '../records';
import type { Route } from '../route';

export const listRecordsRoute = {
  method: 'get',
  path: '/zones/:zone/records',
  summary: 'List record sets',
  query: recordsQuerySchema,
  reply: pageOf(recordSetSchema),
} as const satisfies Route;

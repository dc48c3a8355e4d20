import * as z from 'zod/mini';
import { planQuerySchema, WITH_PLAN } from '../changes';
import {
  changeDetailSchema,
  changeSchema,
  historyQuerySchema,
  restoreSchema,
  revertSchema,
  undoResultSchema,
} from '../history';
import { pageOf } from '../paging';
import type { Route } from '../route';

export const listChangesRoute = {
  method: 'get',
  path: '/zones/:zone/changes',
  summary: 'List changes, newest first',
  query: historyQuerySchema,
  reply: pageOf(changeSchema),
} as const satisfies Route;

export const getChangeRoute = {
  method: 'get',
  path: '/zones/:zone/changes/:number',
  summary: 'Read a change, with a page of its diff',
  query: historyQuerySchema,
  reply: changeDetailSchema,
} as const satisfies Route;

export const revertChangeRoute = {
  method: 'post',
  path: '/zones/:zone/changes/:number/revert',
  summary: 'Undo one change',
  query: planQuerySchema,
  body: revertSchema,
  reply: undoResultSchema,
  dryRunReply: z.extend(undoResultSchema, WITH_PLAN),
} as const satisfies Route;

export const restoreZoneRoute = {
  method: 'post',
  path: '/zones/:zone/restore',
  summary: 'Restore the zone to its state after a given change',
  query: planQuerySchema,
  body: restoreSchema,
  reply: undoResultSchema,
  dryRunReply: z.extend(undoResultSchema, WITH_PLAN),
} as const satisfies Route;

import type { Route } from '../route';
import {
  newZoneTransferSchema,
  switchCheckResultSchema,
  switchCheckSchema,
  transferredSchema,
  transferSchema,
} from '../transfers';

export const transferForZoneRoute = {
  method: 'post',
  path: '/zones/:zone/transfer',
  summary: 'Pull the zone from another nameserver, as a file to import. Changes nothing',
  body: transferSchema,
  reply: transferredSchema,
} as const satisfies Route;

export const transferForNewZoneRoute = {
  method: 'post',
  path: '/organizations/:org/projects/:project/transfers',
  summary: 'Pull a zone that is not in the portal yet, as a file to import. Changes nothing',
  body: newZoneTransferSchema,
  reply: transferredSchema,
} as const satisfies Route;

export const checkBeforeSwitchingRoute = {
  method: 'post',
  path: '/zones/:zone/switch-check',
  summary: 'List the record sets that another nameserver answers differently',
  body: switchCheckSchema,
  reply: switchCheckResultSchema,
} as const satisfies Route;

import { dryRunQuerySchema } from '../changes';
import {
  adoptedSchema,
  adoptionSchema,
  catalogJoiningSchema,
  copyDecisionSchema,
  foreignZoneSchema,
  nameserverSchema,
  secondarySetupQuerySchema,
  secondarySetupSchema,
  waitingZoneSchema,
} from '../nameserver';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';

export const getNameserverRoute = {
  method: 'get',
  path: '/operator/nameserver',
  summary: 'Read the status of PowerDNS',
  reply: nameserverSchema,
} as const satisfies Route;

export const getSecondarySetupRoute = {
  method: 'get',
  path: '/operator/secondary-setup',
  summary: 'Get the configuration for a secondary nameserver, with the transfer key',
  query: secondarySetupQuerySchema,
  reply: secondarySetupSchema,
} as const satisfies Route;

export const listBacklogRoute = {
  method: 'get',
  path: '/operator/backlog',
  summary: 'List the zones that are waiting to be published',
  query: listQuerySchema,
  reply: pageOf(waitingZoneSchema),
} as const satisfies Route;

export const listForeignZonesRoute = {
  method: 'get',
  path: '/operator/foreign-zones',
  summary: 'List the zones on PowerDNS that the portal does not own',
  query: listQuerySchema,
  reply: pageOf(foreignZoneSchema),
} as const satisfies Route;

export const adoptZoneRoute = {
  method: 'post',
  path: '/operator/adoptions',
  summary: 'Adopt a zone into a project',
  query: dryRunQuerySchema,
  body: adoptionSchema,
  reply: adoptedSchema,
} as const satisfies Route;

export const decideOnCopyRoute = {
  method: 'post',
  path: '/operator/secondary-copies',
  summary: 'Take back a secondary’s newer copy of a zone, or discard it',
  body: copyDecisionSchema,
} as const satisfies Route;

export const releaseCatalogRoute = {
  method: 'post',
  path: '/operator/catalog/publish',
  summary: 'Publish the catalog after a restore, although the secondaries may have other zones',
} as const satisfies Route;

export const joinCatalogRoute = {
  method: 'post',
  path: '/operator/catalog/members',
  summary: 'Have the secondaries follow an adopted zone, or all of them',
  body: catalogJoiningSchema,
} as const satisfies Route;

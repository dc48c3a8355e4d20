import { lenientPlanQuerySchema, planSchema } from '../changes';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';
import { deleteZoneQuerySchema } from '../subzones';
import { deletedZoneSchema, zonePatchSchema, zoneSchema, zonesQuerySchema } from '../zones';

export const listZonesRoute = {
  method: 'get',
  path: '/organizations/:org/projects/:project/zones',
  summary: 'List zones',
  query: zonesQuerySchema,
  reply: pageOf(zoneSchema),
} as const satisfies Route;

export const listOrganizationZonesRoute = {
  method: 'get',
  path: '/organizations/:org/zones',
  summary: 'List the zones of every project',
  query: zonesQuerySchema,
  reply: pageOf(zoneSchema),
} as const satisfies Route;

export const listDeletedZonesRoute = {
  method: 'get',
  path: '/organizations/:org/projects/:project/deleted-zones',
  summary: 'List deleted zones that can be restored',
  query: listQuerySchema,
  reply: pageOf(deletedZoneSchema),
} as const satisfies Route;

export const restoreDeletedZoneRoute = {
  method: 'post',
  path: '/organizations/:org/projects/:project/deleted-zones/:id/restore',
  summary: 'Restore a deleted zone',
  query: lenientPlanQuerySchema,
  dryRunReply: planSchema,
  reply: zoneSchema,
} as const satisfies Route;

export const getZoneRoute = {
  method: 'get',
  path: '/zones/:zone',
  summary: 'Read a zone',
  reply: zoneSchema,
} as const satisfies Route;

export const updateZoneRoute = {
  method: 'patch',
  path: '/zones/:zone',
  summary: 'Edit a zone',
  body: zonePatchSchema,
  reply: zoneSchema,
} as const satisfies Route;

export const deleteZoneRoute = {
  method: 'delete',
  path: '/zones/:zone',
  summary: 'Delete a zone with its records',
  query: deleteZoneQuerySchema,
  dryRunReply: planSchema,
} as const satisfies Route;

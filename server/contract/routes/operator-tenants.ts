import { claimedNameSchema, newOwnerSchema, operatorOrganizationSchema } from '../operator';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';

export const listAllOrganizationsRoute = {
  method: 'get',
  path: '/operator/organizations',
  summary: 'List all organizations',
  query: listQuerySchema,
  reply: pageOf(operatorOrganizationSchema),
} as const satisfies Route;

export const nameOwnerRoute = {
  method: 'post',
  path: '/operator/organizations/:org/owners',
  summary: 'Name an owner for an organization that has none who can sign in',
  body: newOwnerSchema,
  reply: operatorOrganizationSchema,
} as const satisfies Route;

export const listClaimedNamesRoute = {
  method: 'get',
  path: '/operator/zones',
  summary: 'List the names of all zones, and the names kept after a deletion',
  query: listQuerySchema,
  reply: pageOf(claimedNameSchema),
} as const satisfies Route;

export const freeNameRoute = {
  method: 'delete',
  path: '/operator/zones/:zone',
  summary: 'Delete a zone, and free its name at once',
} as const satisfies Route;

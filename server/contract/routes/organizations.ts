import { newOrganizationSchema, organizationPatchSchema, organizationSchema } from '../organizations';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';

const ALL = '/organizations';
const ONE = `${ALL}/:org`;

export const listOrganizationsRoute = {
  method: 'get',
  path: ALL,
  summary: 'List your organizations',
  query: listQuerySchema,
  reply: pageOf(organizationSchema),
} as const satisfies Route;

export const createOrganizationRoute = {
  method: 'post',
  path: ALL,
  summary: 'Create an organization',
  body: newOrganizationSchema,
  reply: organizationSchema,
  status: 201,
} as const satisfies Route;

export const getOrganizationRoute = {
  method: 'get',
  path: ONE,
  summary: 'Read an organization',
  reply: organizationSchema,
} as const satisfies Route;

export const updateOrganizationRoute = {
  method: 'patch',
  path: ONE,
  summary: 'Edit an organization',
  body: organizationPatchSchema,
  reply: organizationSchema,
} as const satisfies Route;

export const deleteOrganizationRoute = {
  method: 'delete',
  path: ONE,
  summary: 'Delete an organization and everything in it',
} as const satisfies Route;

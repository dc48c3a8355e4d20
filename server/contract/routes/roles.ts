import { newRoleSchema, rolePatchSchema, roleSchema } from '../iam';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';

const ALL = '/organizations/:org/roles';
const ONE = `${ALL}/:role`;

export const listRolesRoute = {
  method: 'get',
  path: ALL,
  summary: 'List roles',
  query: listQuerySchema,
  reply: pageOf(roleSchema),
} as const satisfies Route;

export const createRoleRoute = {
  method: 'post',
  path: ALL,
  summary: 'Create a role',
  body: newRoleSchema,
  reply: roleSchema,
  status: 201,
} as const satisfies Route;

export const getRoleRoute = {
  method: 'get',
  path: ONE,
  summary: 'Read a role',
  reply: roleSchema,
} as const satisfies Route;

export const updateRoleRoute = {
  method: 'patch',
  path: ONE,
  summary: 'Edit a role',
  body: rolePatchSchema,
  reply: roleSchema,
} as const satisfies Route;

export const deleteRoleRoute = {
  method: 'delete',
  path: ONE,
  summary: 'Delete a role that is not in use',
} as const satisfies Route;

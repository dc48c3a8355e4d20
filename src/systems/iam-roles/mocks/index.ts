import {
  createRoleRoute,
  deleteRoleRoute,
  getRoleRoute,
  listRolesRoute,
  updateRoleRoute,
} from '@contract/routes/roles';
import type { HttpHandler } from 'msw';
import { EVERYTHING } from '@/testing/fixtures';
import { collection } from '@/testing/mock-collection';
import type { Role } from '../types';

const aRole = (name: string, description: string, permissions: string[], builtIn = true): Role => ({
  id: name,
  name,
  description,
  permissions,
  builtIn,
});

export const roleFixtures = (): Role[] => [
  aRole('auditor', 'Reads the activity.', ['iam.read', 'activity.read'], false),
  aRole('dns-editor', 'Changes records in existing zones.', ['zones.read', 'records.read', 'records.write']),
  aRole('member', 'Sees only that the organization exists.', ['organizations.read']),
  aRole('owner', 'Everything.', EVERYTHING),
  aRole('viewer', 'Sees projects, zones and records.', ['projects.read', 'zones.read', 'records.read']),
];

export const roleHandlers = (items: Role[]): HttpHandler[] =>
  collection({
    items,
    paramsOf: ({ name }) => ({ role: name }),
    list: listRolesRoute,
    get: getRoleRoute,
    create: {
      route: createRoleRoute,
      build: ({ name, description = '', permissions }) => aRole(name, description, permissions, false),
    },
    update: updateRoleRoute,
    remove: deleteRoleRoute,
  });

import {
  createRoleRoute,
  deleteRoleRoute,
  getRoleRoute,
  listRolesRoute,
  updateRoleRoute,
} from '../../../contract/routes/roles';
import { handle, routes } from '../../../middleware/routes';
import { createRole, deleteRole, getRole, listRoles, updateRole } from './service';

export const roleRoutes = routes(
  handle(listRolesRoute, ({ call, params, query }) => listRoles(call, params.org, query)),
  handle(createRoleRoute, ({ call, params, body }) => createRole(call, params.org, body)),
  handle(getRoleRoute, ({ call, params }) => getRole(call, params.org, params.role)),
  handle(updateRoleRoute, ({ call, params, body }) => updateRole(call, params.org, params.role, body)),
  handle(deleteRoleRoute, ({ call, params }) => deleteRole(call, params.org, params.role)),
);

import {
  createOrganizationRoute,
  deleteOrganizationRoute,
  getOrganizationRoute,
  listOrganizationsRoute,
  updateOrganizationRoute,
} from '../../../contract/routes/organizations';
import { handle, routes } from '../../../middleware/routes';
import {
  createOrganization,
  deleteOrganization,
  getOrganization,
  listOrganizations,
  updateOrganization,
} from './service';

export const organizationRoutes = routes(
  handle(listOrganizationsRoute, ({ call, query }) => listOrganizations(call, query)),
  handle(createOrganizationRoute, ({ call, body }) => createOrganization(call, body)),
  handle(getOrganizationRoute, ({ call, params }) => getOrganization(call, params.org)),
  handle(updateOrganizationRoute, ({ call, params, body }) => updateOrganization(call, params.org, body)),
  handle(deleteOrganizationRoute, ({ call, params }) => deleteOrganization(call, params.org)),
);

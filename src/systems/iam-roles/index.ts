// Pages and parts
export { RoleField, RolesPage } from './components';

// For routes
export { rolesOptions } from './lib/query-options';

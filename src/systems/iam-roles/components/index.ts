export { RoleField } from './role-field';
export { RolesPage } from './roles-page';

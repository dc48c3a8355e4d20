// Pages and parts
export { OrganizationSettingsPage, OrganizationsPage, OrganizationSwitcher } from './components';

// Context
export { OrganizationProvider, useCurrentOrganization } from './contexts/current-organization';

// For routes
export { requireMember } from './guards/require-member';
export { requirePermission } from './guards/require-permission';
export { organizationKeys } from './lib/query-keys';
export { organizationsOptions } from './lib/query-options';

// Pages and parts
export { OrganizationSettingsPage, OrganizationsPage, OrganizationSwitcher } from './components';

// Context
export { OrganizationProvider, useCurrentOrganization } from './contexts/current-organization';

// For routes
export { requireMember } from './guards/require-member';
export { organizationsOptions } from './lib/query-options';

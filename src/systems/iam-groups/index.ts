// Pages
export { GroupsPage } from './components';

// For routes
export { groupsOptions } from './lib/query-options';

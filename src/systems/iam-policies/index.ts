// Pages
export { PoliciesPage } from './components';

// For routes
export { policiesOptions } from './lib/query-options';

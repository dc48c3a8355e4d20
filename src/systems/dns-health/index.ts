// Pages
export { HealthPage } from './components';

// For routes
export { findingsOptions } from './lib/query-options';

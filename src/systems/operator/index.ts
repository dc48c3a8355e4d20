// Pages
export { OperatorPage } from './components';

// For routes
export { foreignZonesOptions, nameserverOptions } from './lib/query-options';

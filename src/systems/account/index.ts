// Pages
export { AccountPage } from './components';

// For routes
export { accountOptions, signInsOptions } from './lib/query-options';

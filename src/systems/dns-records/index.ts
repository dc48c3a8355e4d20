// Pages and parts
export { AuthoritySections, RecordsPage } from './components';

// For routes
export { recordsSearchSchema } from './lib/search-schema';
export { authorityOptions, recordsOptions } from './lib/query-options';

// Pages and parts
export { AuthoritySections, RecordsPage } from './components';

// For routes
export { recordsSearchSchema } from './lib/dns-records-schemas';
export { authorityOptions, recordsOptions } from './lib/query-options';

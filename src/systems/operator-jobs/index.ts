// Pages
export { JobsPage } from './components';

// For routes
export { jobsOptions, jobSummaryOptions } from './lib/query-options';
export { jobsSearchSchema } from './lib/search-schema';

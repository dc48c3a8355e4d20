// Pages
export { ActivityPage, OperatorLogPage } from './components';

// For routes
export { activitySearchSchema } from './lib/search-schema';
export { activityOptions, operatorLogOptions } from './lib/query-options';

// Pages
export { ActivityPage } from './components';

// For routes
export { activitySearchSchema } from './lib/activity-schemas';
export { activityOptions } from './lib/query-options';

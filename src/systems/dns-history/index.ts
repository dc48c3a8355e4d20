// Pages
export { CHANGE_PANEL, HistoryPage } from './components';

// Data
export { useSavedToast } from './hooks/use-saved-toast';
export { nameSets } from './lib/wording';

// For routes
export { historySearchSchema } from './lib/search-schema';
export { historyOptions } from './lib/query-options';

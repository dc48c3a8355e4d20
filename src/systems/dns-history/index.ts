// Pages
export { HistoryPage } from './components';

// Data
export { useSavedToast } from './hooks/use-undo';

// For routes
export { historySearchSchema } from './lib/dns-history-schemas';
export { historyOptions } from './lib/query-options';

// Pages and parts
export {
  ChangeRequestPage,
  ChangeRequestsPage,
  OfferedProposal,
  PendingEditMark,
  ProposalPanel,
  ReviewCount,
} from './components';

// Data
export { requestKeys } from './lib/query-keys';
export type { ChangeRequest, Proposal } from './types';

// For routes
export { requestsSearchSchema } from './lib/search-schema';
export { requestOptions, requestsOptions } from './lib/query-options';

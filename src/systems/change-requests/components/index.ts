export { ChangeRequestPage } from './change-request-page';
export { ChangeRequestsPage } from './change-requests-page';
export { OfferedProposal, PendingEditMark, ReviewCount } from './lazy-parts';
export { ProposalPanel } from './lazy-proposal-panel';

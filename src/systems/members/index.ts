// Pages and parts
export { InvitationPage, LeaveButton, LeaveSection, LeftoversChoice, MembersPage } from './components';

// Data
export { useMemberChoices } from './hooks/use-members';
export type { Member } from './types';

// For routes
export { membersOptions, offerOptions } from './lib/query-options';

export { InvitationPage } from './invitation-page';
export { LeaveButton } from './lazy-parts';
export { LeaveSection } from './leave-section';
export { LeftoversChoice } from './leftovers-choice';
export { MembersPage } from './members-page';

export { InvitationPage } from './invitation-page';
export { LeaveSection } from './leave-section';
export { MembersPage } from './members-page';

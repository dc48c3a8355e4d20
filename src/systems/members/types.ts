export type {
  Invitation,
  InvitationOffer,
  Member,
  MemberPatch,
  NewInvitation,
  SentInvitation,
} from '@contract/members';

export {
  invitationOfferSchema,
  invitationSchema,
  memberPatchSchema,
  memberSchema,
  newInvitationSchema,
  sentInvitationSchema,
} from '@contract/members';

import {
  acceptInvitationRoute,
  createInvitationRoute,
  getInvitationOfferRoute,
  listInvitationsRoute,
  revokeInvitationRoute,
} from '../../../contract/routes/invitations';
import {
  getLeftoversRoute,
  getMemberRoute,
  listMembersRoute,
  removeMemberRoute,
  updateMemberRoute,
} from '../../../contract/routes/members';
import { handle, routes } from '../../../middleware/routes';
import { acceptInvitation, invite, listInvitations, openInvitation, revokeInvitation } from './invitations';
import { changeRole, getLeftovers, getMember, listMembers, removeMember } from './service';

export const memberRoutes = routes(
  handle(listMembersRoute, ({ call, params, query }) => listMembers(call, params.org, query)),
  handle(getMemberRoute, ({ call, params }) => getMember(call, params.org, params.userId)),
  handle(updateMemberRoute, ({ call, params, body }) => changeRole(call, params.org, params.userId, body)),
  handle(getLeftoversRoute, ({ call, params }) => getLeftovers(call, params.org, params.userId)),
  handle(removeMemberRoute, ({ call, params, query }) => removeMember(call, params.org, params.userId, query)),
);

export const invitationRoutes = routes(
  handle(listInvitationsRoute, ({ call, params, query }) => listInvitations(call, params.org, query)),
  handle(createInvitationRoute, ({ call, params, body }) => invite(call, params.org, body)),
  handle(revokeInvitationRoute, ({ call, params }) => revokeInvitation(call, params.org, params.id)),
  handle(
    getInvitationOfferRoute,
    async ({ params, c }) => (await openInvitation(c.var.services.database.db, params.token)).offer,
  ),
  handle(acceptInvitationRoute, ({ call, params }) => acceptInvitation(call, params.token)),
);

import {
  addGroupMemberRoute,
  createGroupRoute,
  deleteGroupRoute,
  getGroupRoute,
  listGroupMembersRoute,
  listGroupsRoute,
  removeGroupMemberRoute,
  updateGroupRoute,
} from '../../../contract/routes/groups';
import { handle, routes } from '../../../middleware/routes';
import {
  createGroup,
  deleteGroup,
  getGroup,
  listGroupMembers,
  listGroups,
  setGroupMember,
  updateGroup,
} from './service';

export const groupRoutes = routes(
  handle(listGroupsRoute, ({ call, params, query }) => listGroups(call, params.org, query)),
  handle(createGroupRoute, ({ call, params, body }) => createGroup(call, params.org, body)),
  handle(getGroupRoute, ({ call, params }) => getGroup(call, params.org, params.id)),
  handle(updateGroupRoute, ({ call, params, body }) => updateGroup(call, params.org, params.id, body)),
  handle(deleteGroupRoute, ({ call, params }) => deleteGroup(call, params.org, params.id)),
  handle(listGroupMembersRoute, ({ call, params, query }) => listGroupMembers(call, params.org, params.id, query)),
  handle(addGroupMemberRoute, ({ call, params }) => setGroupMember(call, params, true)),
  handle(removeGroupMemberRoute, ({ call, params }) => setGroupMember(call, params, false)),
);

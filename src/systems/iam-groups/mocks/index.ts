import {
  addGroupMemberRoute,
  createGroupRoute,
  deleteGroupRoute,
  getGroupRoute,
  listGroupMembersRoute,
  listGroupsRoute,
  removeGroupMemberRoute,
  updateGroupRoute,
} from '@contract/routes/groups';
import { remove } from 'es-toolkit';
import type { HttpHandler } from 'msw';
import type { Member } from '@/systems/members';
import { daysAgo } from '@/testing/fixtures';
import { collection } from '@/testing/mock-collection';
import { mock, page } from '@/testing/mock-http';
import type { Group, NewGroup } from '../types';

/** The mock uses a group's name as its ID, because members list their groups by name. */
export const aGroup = ({ name, description = '', providerGroup = null }: NewGroup): Group => ({
  id: name,
  name,
  description,
  memberCount: 0,
  providerGroup,
  createdAt: daysAgo(9),
});

export const groupFixtures = (): Group[] => [
  { ...aGroup({ name: 'On call', description: 'May change production at night' }), memberCount: 1 },
];

export const groupHandlers = (items: Group[], members: Member[]): HttpHandler[] => [
  ...collection({
    items,
    paramsOf: ({ id }) => ({ id }),
    list: listGroupsRoute,
    get: getGroupRoute,
    create: { route: createGroupRoute, build: aGroup },
    update: updateGroupRoute,
    remove: deleteGroupRoute,
  }),
  mock(listGroupMembersRoute, ({ params, query }) =>
    page(
      query,
      members.filter(({ groups }) => groups.includes(params.id)),
    ),
  ),
  mock(addGroupMemberRoute, ({ params }) => {
    members.find(({ id }) => id === params.userId)?.groups.push(params.id);
  }),
  mock(removeGroupMemberRoute, ({ params }) => {
    remove(members.find(({ id }) => id === params.userId)?.groups ?? [], (name) => name === params.id);
  }),
];

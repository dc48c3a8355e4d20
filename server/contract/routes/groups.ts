import { groupPatchSchema, groupSchema, newGroupSchema } from '../iam';
import { memberSchema } from '../members';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';

const ALL = '/organizations/:org/groups';
const ONE = `${ALL}/:id`;

export const listGroupsRoute = {
  method: 'get',
  path: ALL,
  summary: 'List groups',
  query: listQuerySchema,
  reply: pageOf(groupSchema),
} as const satisfies Route;

export const createGroupRoute = {
  method: 'post',
  path: ALL,
  summary: 'Create a group',
  body: newGroupSchema,
  reply: groupSchema,
  status: 201,
} as const satisfies Route;

export const getGroupRoute = {
  method: 'get',
  path: ONE,
  summary: 'Read a group',
  reply: groupSchema,
} as const satisfies Route;

export const updateGroupRoute = {
  method: 'patch',
  path: ONE,
  summary: 'Edit a group',
  body: groupPatchSchema,
  reply: groupSchema,
} as const satisfies Route;

export const deleteGroupRoute = {
  method: 'delete',
  path: ONE,
  summary: 'Delete a group with its policies',
} as const satisfies Route;

export const listGroupMembersRoute = {
  method: 'get',
  path: `${ONE}/members`,
  summary: 'List a group’s members',
  query: listQuerySchema,
  reply: pageOf(memberSchema),
} as const satisfies Route;

export const addGroupMemberRoute = {
  method: 'put',
  path: `${ONE}/members/:userId`,
  summary: 'Add a member to a group',
} as const satisfies Route;

export const removeGroupMemberRoute = {
  method: 'delete',
  path: `${ONE}/members/:userId`,
  summary: 'Remove a member from a group',
} as const satisfies Route;

import { leftoversSchema, memberPatchSchema, memberSchema, removeMemberQuerySchema } from '../members';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';

const ALL = '/organizations/:org/members';
const ONE = `${ALL}/:userId`;

export const listMembersRoute = {
  method: 'get',
  path: ALL,
  summary: 'List members',
  query: listQuerySchema,
  reply: pageOf(memberSchema),
} as const satisfies Route;

export const getMemberRoute = {
  method: 'get',
  path: ONE,
  summary: 'Read a member',
  reply: memberSchema,
} as const satisfies Route;

export const updateMemberRoute = {
  method: 'patch',
  path: ONE,
  summary: 'Change a member’s role',
  body: memberPatchSchema,
  reply: memberSchema,
} as const satisfies Route;

export const getLeftoversRoute = {
  method: 'get',
  path: `${ONE}/leftovers`,
  summary: 'List the tokens and open invitations that a member made',
  reply: leftoversSchema,
} as const satisfies Route;

export const removeMemberRoute = {
  method: 'delete',
  path: ONE,
  summary: 'Remove a member, or leave the organization',
  query: removeMemberQuerySchema,
} as const satisfies Route;

import { invitationOfferSchema, invitationSchema, newInvitationSchema, sentInvitationSchema } from '../members';
import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';

export const listInvitationsRoute = {
  method: 'get',
  path: '/organizations/:org/invitations',
  summary: 'List pending invitations',
  query: listQuerySchema,
  reply: pageOf(invitationSchema),
} as const satisfies Route;

export const createInvitationRoute = {
  method: 'post',
  path: '/organizations/:org/invitations',
  summary: 'Invite someone',
  body: newInvitationSchema,
  reply: sentInvitationSchema,
  status: 201,
} as const satisfies Route;

export const revokeInvitationRoute = {
  method: 'delete',
  path: '/organizations/:org/invitations/:id',
  summary: 'Revoke an invitation',
} as const satisfies Route;

export const getInvitationOfferRoute = {
  method: 'get',
  path: '/invitations/:token',
  summary: 'Read an invitation by its token',
  reply: invitationOfferSchema,
} as const satisfies Route;

export const acceptInvitationRoute = {
  method: 'post',
  path: '/invitations/:token/accept',
  summary: 'Accept an invitation',
  reply: invitationOfferSchema,
} as const satisfies Route;

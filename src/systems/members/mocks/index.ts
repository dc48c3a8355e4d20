import {
  acceptInvitationRoute,
  createInvitationRoute,
  getInvitationOfferRoute,
  listInvitationsRoute,
  revokeInvitationRoute,
} from '@contract/routes/invitations';
import {
  getLeftoversRoute,
  getMemberRoute,
  listMembersRoute,
  removeMemberRoute,
  updateMemberRoute,
} from '@contract/routes/members';
import type { HttpHandler } from 'msw';
import { daysAgo } from '@/testing/fixtures';
import { collection } from '@/testing/mock-collection';
import { failure, mock, notFound } from '@/testing/mock-http';
import type { Invitation, Leftovers, Member, NewInvitation, SentInvitation } from '../types';

const aMember = (name: string, role: string, groups: string[] = []): Member => ({
  id: `${name}@example.com`,
  name,
  email: `${name}@example.com`,
  roles: [role],
  disabled: false,
  groups,
  joinedAt: daysAgo(12),
});

const anInvitation = (input: NewInvitation): Invitation => ({
  ...input,
  id: input.email,
  createdAt: daysAgo(1),
  expiresAt: daysAgo(-6),
});

export const memberFixtures = (): Member[] => [
  aMember('contractor', 'member'),
  aMember('engineer', 'viewer', ['On call']),
  aMember('owner', 'owner'),
];

export const invitationFixtures = (): Invitation[] => [anInvitation({ email: 'invited@example.com', role: 'editor' })];

const leftoversFixture = (): Leftovers => ({
  tokens: [
    { id: 'web', name: 'Web servers', organization: 'acme', serviceAccount: 'Certificates', lastUsedAt: daysAgo(1) },
    { id: 'spare', name: 'Spare', organization: 'acme', serviceAccount: 'Certificates', lastUsedAt: null },
  ],
  invitations: [{ id: 'invited', email: 'invited@example.com', organization: 'acme', role: 'editor' }],
});

export const OPEN_TOKEN = 'invite_open';
const OFFER = { organization: 'acme', displayName: 'Acme Inc.', email: 'invited@example.com', role: 'editor' };

const asSent = (invitation: Invitation, mail: SentInvitation['mail']): SentInvitation => ({
  ...invitation,
  token: OPEN_TOKEN,
  url: `${window.location.origin}/invitations/${OPEN_TOKEN}`,
  mail,
});

export const limitedMail = (): HttpHandler =>
  mock(createInvitationRoute, ({ body }) => asSent(anInvitation(body), 'limited'));

/** These routes do not require a session. */
export const offerHandlers = (): HttpHandler[] => [
  mock(getInvitationOfferRoute, ({ params }) =>
    params.token === OPEN_TOKEN
      ? OFFER
      : failure('NOT_FOUND', 'This invitation has been used, has expired or was revoked.'),
  ),
];

export const memberHandlers = (members: Member[], invitations: Invitation[]): HttpHandler[] => [
  mock(getLeftoversRoute, ({ params }) =>
    params.userId === 'contractor@example.com' ? { tokens: [], invitations: [] } : leftoversFixture(),
  ),
  mock(updateMemberRoute, ({ params, body }) => {
    const member = members.find(({ id }) => id === params.userId);
    return member ? Object.assign(member, { roles: [body.role] }) : notFound();
  }),
  ...collection({
    items: members,
    paramsOf: ({ id }) => ({ userId: id }),
    list: listMembersRoute,
    get: getMemberRoute,
    remove: removeMemberRoute,
  }),
  mock(createInvitationRoute, ({ body }) => {
    const invitation = anInvitation(body);
    invitations.push(invitation);
    return asSent(invitation, 'off');
  }),
  ...collection({
    items: invitations,
    paramsOf: ({ id }) => ({ id }),
    list: listInvitationsRoute,
    remove: revokeInvitationRoute,
  }),
  mock(acceptInvitationRoute, () => OFFER),
];

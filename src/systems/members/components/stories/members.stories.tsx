import { getLeftoversRoute, listMembersRoute } from '@contract/routes/members';
import { screen } from 'storybook/test';
import { PROVIDER_ONLY, signedOut } from '@/systems/session/mocks';
import { ORG } from '@/testing/fixtures';
import { failedStory, forbiddenStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';
import { limitedMail, OPEN_TOKEN } from '../../mocks';

export default { title: 'Pages/Members' };

const path = `${ORG}/members`;

export const Filled = pageStory({ path, shows: 'engineer@example.com' });
export const Loading = loadingStory(path, listMembersRoute);
export const Failed = failedStory(path, listMembersRoute);
export const Forbidden = forbiddenStory(path);
export const ReadOnly = readOnlyStory(path);
export const Empty = pageStory({ path: `${path}?search=nobody`, shows: 'Nothing matches' });
export const Invite = pageStory({ path: `${path}?panel=new`, shows: 'Sees projects, zones and records.' });
export const OpenInvitations = pageStory({ path: `${path}?panel=invitations`, shows: 'invited@example.com' });
export const ChangeRole = pageStory({ path: `${path}?panel=edit&id=engineer@example.com`, shows: 'Current roles' });
export const MailLimited = pageStory({
  path: `${path}?panel=new`,
  handlers: [limitedMail()],
  act: async ({ userEvent }) => userEvent.type(await screen.findByLabelText('Email'), 'new@example.com{Enter}'),
  shows: /too many invitation emails/,
});

const removal = `${path}?panel=remove&id=engineer@example.com`;

export const Remove = pageStory({ path: removal, shows: 'Web servers' });
export const RemoveWithNothingToRevoke = pageStory({
  path: `${path}?panel=remove&id=contractor@example.com`,
  shows: /no tokens or open invitations/,
});
export const RemoveFailed = failedStory(removal, getLeftoversRoute);
export const Leave = pageStory({ path: `${ORG}/settings?panel=leave`, shows: 'Web servers' });

const link = `/invitations/${OPEN_TOKEN}`;

export const InvitedVisitor = pageStory({
  path: link,
  data: { session: signedOut({ signUp: 'invite' }) },
  shows: 'Create account',
});
export const InvitedWithoutPasswords = pageStory({
  path: link,
  data: { session: signedOut(PROVIDER_ONLY) },
  shows: 'Continue with Example ID',
});
export const InvitedAsSomeoneElse = pageStory({ path: link, shows: /You are signed in as owner/ });
export const InvalidInvitation = pageStory({ path: '/invitations/old', shows: /has been used/ });

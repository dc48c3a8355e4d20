import { getAccountRoute } from '@contract/routes/account';
import { screen } from 'storybook/test';
import { PROVIDER_ONLY, sessionFixture } from '@/systems/session/mocks';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';
import { accountFixture } from '../../mocks';

export default { title: 'Pages/Account' };

const path = '/account';
const session = sessionFixture({ singleSignOn: 'Example ID' });

export const Filled = pageStory({ path, shows: 'Firefox on Windows' });
export const Loading = loadingStory(path, getAccountRoute, 'form');
export const Failed = failedStory(path, getAccountRoute);
export const WithTwoFactor = pageStory({
  path,
  data: { account: accountFixture({ hasTwoFactor: true }) },
  shows: 'New recovery codes',
});
export const SingleSignOnOnly = pageStory({
  path,
  data: { session, account: accountFixture({ hasPassword: false, hasSingleSignOn: true }) },
  shows: 'Connected',
});
export const ConnectingFailed = pageStory({
  path: `${path}?error=email_does_not_match`,
  data: { session },
  shows: /does not match this account/,
});
export const Scanning = pageStory({
  path: `${path}?panel=two-factor`,
  act: async ({ userEvent }) => userEvent.type(await screen.findByLabelText('Your password'), 'a good password{Enter}'),
  shows: 'The key as a QR code',
});
export const WithoutPasswords = pageStory({
  path,
  data: { session: sessionFixture(PROVIDER_ONLY) },
  shows: 'Passwords are turned off',
});

const unverified = { session, account: accountFixture({ isVerified: false }) };

export const NotVerified = pageStory({ path, data: unverified, shows: 'Your email address is not verified' });
export const LinkExpired = pageStory({
  path: `${path}?error=TOKEN_EXPIRED`,
  data: unverified,
  shows: /link has expired/,
});

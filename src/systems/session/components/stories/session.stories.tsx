import { listRecordsRoute } from '@contract/routes/records';
import { getInstanceRoute } from '@contract/routes/session';
import { screen } from 'storybook/test';
import { ZONE } from '@/testing/fixtures';
import { failure, intercept } from '@/testing/mock-http';
import { failedStory, pageStory } from '@/testing/stories';
import { PASSWORD_WITH_CODE, PROVIDER_ONLY, sessionFixture, signedOut, WRONG_PASSWORD } from '../../mocks';

export default { title: 'Pages/Session' };

export const SignIn = pageStory({ path: '/sign-in', data: { session: signedOut() }, shows: 'Create an account' });

export const WrongPassword = pageStory({
  path: '/sign-in',
  data: { session: signedOut() },
  async act({ userEvent }) {
    await userEvent.type(await screen.findByLabelText('Email'), 'owner@example.com');
    await userEvent.type(screen.getByLabelText('Password'), `${WRONG_PASSWORD}{Enter}`);
  },
  shows: /do not match an account/,
});

export const SecondFactor = pageStory({
  path: '/sign-in',
  data: { session: signedOut() },
  async act({ userEvent }) {
    await userEvent.type(await screen.findByLabelText('Email'), 'owner@example.com');
    await userEvent.type(screen.getByLabelText('Password'), `${PASSWORD_WITH_CODE}{Enter}`);
  },
  shows: 'Start again',
});

export const SingleSignOnRefused = pageStory({
  path: '/sign-in?error=not_invited',
  data: { session: signedOut({ singleSignOn: 'Example ID' }) },
  shows: /needs an invitation/,
});

export const ForgotPassword = pageStory({ path: '/forgot-password', shows: 'Send me a link' });

export const ForgotPasswordWithoutMail = pageStory({
  path: '/forgot-password',
  data: { session: signedOut({ sendsMail: false }) },
  shows: /cannot send email/,
});

export const ResetPassword = pageStory({ path: '/reset-password?token=example', shows: 'New password' });

export const FirstAccount = pageStory({
  path: '/',
  data: { session: signedOut({ signUp: 'first', setupCodeRequired: true }) },
  shows: 'Setup code',
});

export const OpenSignUp = pageStory({ path: '/sign-up', data: { session: signedOut() }, shows: 'Your name' });

export const ByInvitationOnly = pageStory({
  path: '/sign-up',
  data: { session: signedOut({ signUp: 'invite' }) },
  shows: 'By invitation only',
});

export const Expired = pageStory({
  path: `${ZONE}/records`,
  handlers: [intercept(listRecordsRoute, () => failure('UNAUTHORIZED', 'Sign in to continue.'))],
  shows: 'Your session has ended',
});

const data = { session: signedOut(PROVIDER_ONLY) };

export const WithoutPasswords = pageStory({ path: '/sign-in', data, shows: 'Sign in with a password' });
export const AccountDisabled = pageStory({ path: '/sign-in?error=account_disabled', data, shows: /is disabled/ });
export const ForgotPasswordWithoutPasswords = pageStory({
  path: '/forgot-password',
  data,
  shows: 'Passwords are turned off',
});

export const SignUpWithProvider = pageStory({
  path: '/sign-up',
  data: { session: signedOut({ ...PROVIDER_ONLY, passwordSignIn: true, signUp: 'invite' }) },
  shows: 'Continue with Example ID',
});

export const ExpiredWithoutPasswords = pageStory({
  path: `${ZONE}/records`,
  data: { session: sessionFixture(PROVIDER_ONLY) },
  handlers: [intercept(listRecordsRoute, () => failure('UNAUTHORIZED', 'Sign in to continue.'))],
  shows: 'Sign in with a password',
});

export const Failed = failedStory('/sign-in', getInstanceRoute);

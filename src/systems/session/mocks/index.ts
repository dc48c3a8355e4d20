import {
  requestPasswordResetRoute,
  resetPasswordRoute,
  signInRoute,
  signUpRoute,
  verifyRecoveryCodeRoute,
  verifyTotpRoute,
} from '@contract/routes/auth';
import { renameUserRoute } from '@contract/routes/auth-account';
import { getInstanceRoute, getMeRoute, signOutRoute } from '@contract/routes/session';
import { type HttpHandler, HttpResponse } from 'msw';
import { failure, intercept, interceptAll, mock } from '@/testing/mock-http';
import { sessionState } from '../stores/session-state';
import type { Credentials, Instance, User } from '../types';

export interface MockSession {
  email: string | null;
  name?: string;
  /** True unless it is set. */
  operator?: boolean;
  instance: Instance;
}

export const WRONG_PASSWORD = 'wrong password';
export const PASSWORD_WITH_CODE = 'two factors';
export const DISABLED_EMAIL = 'disabled@example.com';

/** An instance on which everyone uses the provider. */
export const PROVIDER_ONLY = { singleSignOn: 'Example ID', passwordSignIn: false, singleSignOnIsOpen: true };

export const sessionFixture = (instance: Partial<Instance> = {}): MockSession => ({
  email: 'owner@example.com',
  instance: {
    signUp: 'open',
    setupCodeRequired: false,
    singleSignOn: null,
    sendsMail: true,
    passwordSignIn: true,
    singleSignOnIsOpen: false,
    createOrganizations: 'anyone',
    ...instance,
  },
});

export const signedOut = (instance?: Partial<Instance>): MockSession => ({ ...sessionFixture(instance), email: null });

export const resetSession = (): void => sessionState.set('active');

function userOf(session: MockSession): User {
  const email = session.email ?? '';
  return { id: email, email, name: session.name ?? email.replace(/@.*/, ''), operator: session.operator ?? true };
}

export function sessionHandlers(session: MockSession): HttpHandler[] {
  function signIn({ email, password }: Credentials): { twoFactorRedirect?: boolean } | Response {
    if (password === WRONG_PASSWORD)
      return HttpResponse.json({ code: 'INVALID_EMAIL_OR_PASSWORD', message: 'Invalid' }, { status: 401 });
    if (email === DISABLED_EMAIL)
      return HttpResponse.json({ code: 'account_disabled', message: 'Disabled' }, { status: 403 });
    if (password === PASSWORD_WITH_CODE) return { twoFactorRedirect: true };
    session.email = email;
    return {};
  }
  return [
    mock(getInstanceRoute, () => session.instance),
    mock(signInRoute, ({ body }) => signIn(body)),
    mock(signUpRoute, ({ body }) => void (session.email = body.email)),
    mock(signOutRoute, () => void (session.email = null)),
    // A user who is signed in is setting up a second factor, which the account's mock answers.
    ...[verifyTotpRoute, verifyRecoveryCodeRoute].map((route) =>
      intercept(route, () => {
        if (session.email) return undefined;
        session.email = 'owner@example.com';
        return HttpResponse.json({});
      }),
    ),
    mock(renameUserRoute, ({ body }) => void (session.name = body.name)),
    mock(requestPasswordResetRoute, () => {}),
    mock(resetPasswordRoute, () => {}),
    // Runs before every other system's handlers, like the API's authentication middleware.
    interceptAll(() => (session.email ? undefined : failure('UNAUTHORIZED', 'Sign in to continue.'))),
    mock(getMeRoute, () => userOf(session)),
  ];
}

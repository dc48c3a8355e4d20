import {
  connectProviderRoute,
  requestPasswordResetRoute,
  resetPasswordRoute,
  signInRoute,
  signInWithProviderRoute,
  signUpRoute,
  verifyRecoveryCodeRoute,
  verifyTotpRoute,
} from '@contract/routes/auth';
import { PROVIDER } from '@contract/session';
import { ApiError } from '@/lib/api/api-error';
import { explainAuthError } from '@/lib/api/auth-errors';
import { createSend } from '@/lib/api/http';
import type { Credentials, NewAccount, PasswordReset, ProviderRedirect, SignInOutcome } from '../types';

/* This is separate from `sessionApi`, which is in the entry chunk. A user who is signed in needs none of it. */

export class SignInApiError extends ApiError {
  override name = 'SignInApiError';
}

const send = createSend(SignInApiError);

export const signInApi = {
  async signIn(body: Credentials, signal?: AbortSignal): Promise<SignInOutcome> {
    const { twoFactorRedirect } = await send(signInRoute, { body, signal }).catch(explainAuthError);
    return twoFactorRedirect ? 'needs code' : 'signed in';
  },
  /** Six digits are an authenticator code. Anything else is treated as a recovery code. */
  verifyCode: (code: string, signal?: AbortSignal): Promise<void> =>
    send(/^\d{6}$/.test(code) ? verifyTotpRoute : verifyRecoveryCodeRoute, { body: { code }, signal }).catch(
      explainAuthError,
    ),
  /** Returns the provider's sign-in URL. The provider redirects back to `onSuccess` or `onFailure`. */
  async providerUrl({ purpose, onSuccess, onFailure }: ProviderRedirect, signal?: AbortSignal): Promise<string> {
    const { origin } = window.location;
    const body = {
      provider: PROVIDER,
      callbackURL: origin + onSuccess,
      errorCallbackURL: origin + onFailure,
      disableRedirect: true,
    };
    const route = purpose === 'connect' ? connectProviderRoute : signInWithProviderRoute;
    return (await send(route, { body, signal }).catch(explainAuthError)).url;
  },
  signUp: (body: NewAccount, signal?: AbortSignal): Promise<void> =>
    send(signUpRoute, { body, signal }).catch(explainAuthError),
  requestPasswordReset: (body: { email: string }, signal?: AbortSignal): Promise<void> =>
    send(requestPasswordResetRoute, { body, signal }).catch(explainAuthError),
  resetPassword: (body: PasswordReset, signal?: AbortSignal): Promise<void> =>
    send(resetPasswordRoute, { body, signal }).catch(explainAuthError),
};

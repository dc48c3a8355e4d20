import type { QueryClient } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type Action, useAction } from '@/lib/use-action';
import { sessionApi } from '../adapters/session-api';
import { endSession, sessionState } from '../stores/session-state';
import type { Credentials, NewAccount, ProviderTrip, SignInOutcome } from '../types';
import { forgetEverything, resumeSession } from './use-session-end';

function beginSession(client: QueryClient): void {
  forgetEverything(client);
  sessionState.set('active');
}

interface SignIn {
  withPassword: Action<Credentials, SignInOutcome>;
  withCode: Action<string>;
}

/** `resumes` is for the same person signing in again, under a page that stays as it is. */
export function useSignIn({ resumes }: { resumes: boolean }): SignIn {
  const begin = resumes ? resumeSession : beginSession;
  return {
    withPassword: useAction({
      run: sessionApi.signIn,
      onSuccess: (outcome, client) => outcome === 'signed in' && begin(client),
    }),
    withCode: useAction({ run: sessionApi.verifyCode, onSuccess: (_, client) => begin(client) }),
  };
}

export const useProviderTrip = (): Action<ProviderTrip> =>
  useAction({ run: async (trip) => window.location.assign(await sessionApi.providerUrl(trip)) });

export const useSignUp = (): Action<NewAccount> =>
  useAction({ run: sessionApi.signUp, onSuccess: (_, client) => beginSession(client) });

export function useSignOut(): Action {
  const navigate = useNavigate();
  return useAction({
    run: () => sessionApi.signOut(),
    async onSuccess(_, client) {
      endSession('signed out');
      await navigate({ to: '/sign-in', ignoreBlocker: true });
      forgetEverything(client);
    },
  });
}

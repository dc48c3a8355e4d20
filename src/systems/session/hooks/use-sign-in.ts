import type { QueryClient } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type Action, useAction } from '@/lib/use-action';
import { sessionApi } from '../adapters/session-api';
import { isExpired } from '../stores/expiry';
import type { Credentials, NewAccount } from '../types';

/** Only what the API tells any visitor is kept. */
function forgetEverything(client: QueryClient): void {
  client.removeQueries({ predicate: (query) => query.meta?.isPublic !== true });
  client.getMutationCache().clear();
  isExpired.set(false);
}

export const useSignIn = (): Action<Credentials> =>
  useAction({ run: sessionApi.signIn, onSuccess: (_, client) => forgetEverything(client) });

export const useSignUp = (): Action<NewAccount> =>
  useAction({ run: sessionApi.signUp, onSuccess: (_, client) => forgetEverything(client) });

/** The same person signs in again, under a page that stays as it is. */
export const useResumeSession = (): Action<Credentials> =>
  useAction({ run: sessionApi.signIn, onSuccess: () => isExpired.set(false), invalidates: () => [[]] });

export function useSignOut(): Action {
  const navigate = useNavigate();
  return useAction({
    run: () => sessionApi.signOut(),
    async onSuccess(_, client) {
      await navigate({ to: '/sign-in', ignoreBlocker: true });
      forgetEverything(client);
    },
  });
}

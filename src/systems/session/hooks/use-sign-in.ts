import { type QueryClient, useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query';
import { signInApi } from '../adapters/sign-in-api';
import { sessionState } from '../stores/session-state';
import type { Credentials, NewAccount, ProviderRedirect, SignInOutcome } from '../types';
import { clearPrivateData, resumeSession } from './use-session-end';

function beginSession(client: QueryClient): void {
  clearPrivateData(client);
  sessionState.set('active');
}

interface SignInMutations {
  withPassword: UseMutationResult<SignInOutcome, Error, Credentials>;
  withCode: UseMutationResult<void, Error, string>;
}

/** Set `resumes` when the same user signs in again without leaving the page. The cached data is then kept. */
export function useSignIn({ resumes }: { resumes: boolean }): SignInMutations {
  const client = useQueryClient();
  const begin = resumes ? resumeSession : beginSession;
  return {
    withPassword: useMutation({
      mutationFn: (input) => signInApi.signIn(input),
      onSuccess: (outcome) => outcome === 'signed in' && begin(client),
    }),
    withCode: useMutation({ mutationFn: (input) => signInApi.verifyCode(input), onSuccess: () => begin(client) }),
  };
}

export const useProviderRedirect = (): UseMutationResult<void, Error, ProviderRedirect> =>
  useMutation({ mutationFn: async (request) => window.location.assign(await signInApi.providerUrl(request)) });

export function useSignUp(): UseMutationResult<void, Error, NewAccount> {
  const client = useQueryClient();
  return useMutation({ mutationFn: (input) => signInApi.signUp(input), onSuccess: () => beginSession(client) });
}

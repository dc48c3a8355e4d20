import { type QueryClient, useQueryClient } from '@tanstack/react-query';
import { useRouter } from '@tanstack/react-router';
import { useSelector } from '@xstate/store-react';
import { useEffect } from 'react';
import { findUser } from '../guards/require-session';
import { sessionKeys } from '../lib/query-keys';
import { sessionState } from '../stores/session-state';

/** Only what the API tells any visitor is kept. */
export function forgetEverything(client: QueryClient): void {
  client.removeQueries({ predicate: (query) => query.meta?.isPublic !== true });
  client.getMutationCache().clear();
}

export function resumeSession(client: QueryClient): void {
  sessionState.set('active');
  void client.invalidateQueries();
}

/** Leaves for the sign-in page when the session is over. Returns whether to offer resuming it instead. */
export function useSessionEnd(): boolean {
  const client = useQueryClient();
  const router = useRouter();
  const state = useSelector(sessionState);
  // A page that was painted from storage has nothing typed to keep, and whoever looks at it may be someone else.
  const wasConfirmed = (client.getQueryState(sessionKeys.user)?.dataUpdatedAt ?? 0) >= performance.timeOrigin;
  const mayResume = state === 'expired' && wasConfirmed;

  useEffect(() => {
    if (state === 'active' || mayResume) return;
    const next = state === 'expired' ? router.state.location.href : undefined;
    void router
      .navigate({ to: '/sign-in', search: { next }, ignoreBlocker: true })
      .then(() => forgetEverything(client));
  }, [client, router, state, mayResume]);

  useEffect(() => {
    if (!mayResume) return undefined;
    // The person may have signed in again in another tab.
    const check = (): void => void findUser(client).then((user) => user && resumeSession(client));
    window.addEventListener('focus', check);
    return () => window.removeEventListener('focus', check);
  }, [client, mayResume]);

  return mayResume;
}

import { useQueryClient, useSuspenseQuery } from '@tanstack/react-query';
import { useSelector } from '@xstate/store-react';
import { useEffect } from 'react';
import { findUser } from '../guards/require-session';
import { instanceOptions, userOptions } from '../lib/query-options';
import { isExpired } from '../stores/expiry';
import type { Instance, User } from '../types';

export const useUser = (): User => useSuspenseQuery(userOptions()).data;

export const useInstance = (): Instance => useSuspenseQuery(instanceOptions()).data;

/** While the session has ended, coming back to this tab asks whether another has signed in. */
export function useResumeFromOtherTabs(): void {
  const client = useQueryClient();
  useEffect(() => {
    async function check(): Promise<void> {
      if (!(await findUser(client))) return;
      isExpired.set(false);
      await client.invalidateQueries();
    }
    const onFocus = (): void => void check();
    window.addEventListener('focus', onFocus);
    return () => window.removeEventListener('focus', onFocus);
  }, [client]);
}

export const useIsExpired = (): boolean => useSelector(isExpired);

import { useSuspenseQuery } from '@tanstack/react-query';
import { useSelector } from '@xstate/store-react';
import { instanceOptions, userOptions } from '../lib/query-options';
import { sessionState } from '../stores/session-state';
import type { Instance, User } from '../types';

export const useUser = (): User => useSuspenseQuery(userOptions()).data;

export const useInstance = (): Instance => useSuspenseQuery(instanceOptions()).data;

export const useIsSignedIn = (): boolean => useSelector(sessionState) === 'active';

import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { operatorApi } from '../adapters/operator-api';
import { operatorKeys } from '../lib/query-keys';
import type { CopyDecision } from '../types';

const meta = { invalidates: [operatorKeys.all] };

export const useDecideOnCopy = (): UseMutationResult<void, Error, CopyDecision> =>
  useMutation({ mutationFn: (decision) => operatorApi.decideOnCopy(decision), meta });

export const useReleaseCatalog = (): UseMutationResult<void, Error, void> =>
  useMutation({ mutationFn: () => operatorApi.releaseCatalog(), meta });

/** Without a zone, every adopted zone joins. */
export const useJoinCatalog = (): UseMutationResult<void, Error, string | undefined> =>
  useMutation({ mutationFn: (zone) => operatorApi.joinCatalog(zone), meta });

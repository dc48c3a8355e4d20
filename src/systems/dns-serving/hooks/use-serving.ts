import { useQuery, useSuspenseQuery } from '@tanstack/react-query';
import { useZoneScope } from '@/lib/scope';
import { type Action, useAction } from '@/lib/use-action';
import { outdatedByChange } from '@/systems/dns-zones';
import { dnsServingApi } from '../adapters/dns-serving-api';
import { delegationOptions, driftOptions, signingOptions } from '../lib/query-options';
import type { Delegation, Drift, Resolution, Signing } from '../types';

export const useSigning = (): Signing => useSuspenseQuery(signingOptions(useZoneScope())).data;

export function useSetSigning(): Action<boolean> {
  const scope = useZoneScope();
  return useAction({
    run: (enabled) => dnsServingApi.setSigning(scope.zone, enabled),
    invalidates: () => outdatedByChange(scope),
  });
}

/** Asked only on request, since it sends a DNS query. */
export function useDelegation(): { delegation?: Delegation; check: () => Promise<unknown> } {
  const { data, refetch } = useQuery({ ...delegationOptions(useZoneScope()), enabled: false });
  return { delegation: data, check: () => refetch({ throwOnError: true }) };
}

export function useDrift(): { drift: Drift; resolve: Action<Resolution['action']> } {
  const scope = useZoneScope();
  const { data: drift, refetch } = useSuspenseQuery(driftOptions(scope));
  const resolve = useAction({
    run: (action: Resolution['action']) =>
      dnsServingApi.resolve(scope.zone, { action, digest: drift.digest }).catch(async (error: unknown) => {
        // The differences may have moved on, so the present ones are shown beside the error.
        await refetch();
        throw error;
      }),
    invalidates: () => outdatedByChange(scope),
  });
  return { drift, resolve };
}

import {
  useMutation,
  type UseMutationResult,
  useQuery,
  type UseQueryResult,
  useSuspenseQuery,
} from '@tanstack/react-query';
import type { SetKey } from '@contract/dns/record-sets';
import { useZoneScope } from '@/lib/query/scope';
import { EMPTY_PLAN, type Plan, type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { keysAffectedByChange, keysAffectedByDelegation } from '@/systems/dns-zones';
import { dnsServingApi } from '../adapters/dns-serving-api';
import { answersOptions, delegationOptions, signingOptions, zoneServersOptions } from '../lib/query-options';
import type { Answers, Delegation, Drift, Resolution, Signing, SigningPatch, ZoneServer } from '../types';

/** Does not suspend, so that signing can be turned off while PowerDNS cannot be asked for the keys. */
export const useSigning = (): UseQueryResult<Signing> => useQuery(signingOptions(useZoneScope()));

export const useZoneServers = (): ZoneServer[] => useSuspenseQuery(zoneServersOptions(useZoneScope())).data.items;

export const useAnswers = (key: SetKey): Answers => useSuspenseQuery(answersOptions(useZoneScope(), key)).data;

export function useSetSigning(): UseMutationResult<void, Error, SigningPatch> {
  const scope = useZoneScope();
  return useMutation({
    mutationFn: (patch) => dnsServingApi.setSigning(scope.zone, patch),
    meta: { invalidates: keysAffectedByDelegation(scope) },
  });
}

/** Fetches only when `check` is called, because the check sends a DNS query. */
export function useDelegation(): { delegation?: Delegation; check: () => Promise<unknown> } {
  const { data, refetch } = useQuery({ ...delegationOptions(useZoneScope()), enabled: false });
  return { delegation: data, check: () => refetch({ throwOnError: true }) };
}

/** The preview is the plan of accepting the differences. Overwriting them changes nothing in the portal. */
export function useDriftPlan(
  onApplied: () => void,
): PlanViewModel<Plan & { drift: Drift }, void, Resolution['action']> {
  const scope = useZoneScope();
  return usePlan({
    async preview(signal) {
      const drift = await dnsServingApi.compare(scope.zone, signal);
      return { ...EMPTY_PLAN, digest: drift.digest, ...drift.plan, drift };
    },
    apply: (confirmed, action: Resolution['action'], { drift }) =>
      dnsServingApi.resolve(
        scope.zone,
        { action, digest: drift.digest },
        action === 'accept' && drift.plan ? confirmed : {},
      ),
    onApplied,
    invalidates: keysAffectedByChange(scope),
  });
}

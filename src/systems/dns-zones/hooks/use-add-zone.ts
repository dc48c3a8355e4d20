import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { scopeKeys, useProjectScope } from '@/lib/query/scope';
import { type Plan, type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { zoneLifecycleApi } from '../adapters/zone-lifecycle-api';
import { keysAffectedByDelegation } from '../lib/query-keys';
import { zoneOptions } from '../lib/query-options';
import { zoneScope } from '../lib/zone-scope';
import type { Addition, Zone } from '../types';

/** A zone that changes other zones, so it is added only after the user has seen how. */
export interface CheckedAddition {
  addition: Addition;
  plan: Plan;
}

/** Returns a function that opens a zone's records in place of the panel that added the zone. */
function useOpenZone(): (zone: Zone) => Promise<void> {
  const client = useQueryClient();
  const navigate = useNavigate();
  return (zone) => {
    const params = zoneScope(zone);
    // A deleted zone of the same name may still be cached.
    client.removeQueries({ queryKey: scopeKeys.zone(params) });
    client.setQueryData(zoneOptions(params).queryKey, zone);
    return navigate({
      to: '/orgs/$org/projects/$project/zones/$zone/records',
      params,
      replace: true,
      ignoreBlocker: true,
    });
  };
}

/** Creates or recovers a zone and opens it, if that does nothing else. Otherwise it only returns the plan. */
export function useAddZone(): UseMutationResult<CheckedAddition | undefined, Error, Addition> {
  const scope = useProjectScope();
  const open = useOpenZone();
  return useMutation({
    async mutationFn(addition) {
      const plan = await zoneLifecycleApi.previewAddition(scope, addition);
      const { name } = 'create' in addition ? addition.create : addition.recover;
      if (plan.warnings.length > 0 || plan.changes.some(({ zone }) => zone !== name)) return { addition, plan };
      await open(await zoneLifecycleApi.add(scope, addition, { query: { digest: plan.digest } }));
      return undefined;
    },
    meta: { invalidates: keysAffectedByDelegation(scope) },
  });
}

export function useAdditionPlan({ addition, plan }: CheckedAddition): PlanViewModel {
  const scope = useProjectScope();
  return usePlan({
    checked: plan,
    preview: (signal) => zoneLifecycleApi.previewAddition(scope, addition, signal),
    apply: (confirmed) => zoneLifecycleApi.add(scope, addition, confirmed),
    onApplied: useOpenZone(),
    invalidates: keysAffectedByDelegation(scope),
  });
}

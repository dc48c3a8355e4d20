import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useProjectScope } from '@/lib/query/scope';
import { changesNothing, type Plan, type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { zoneLifecycleApi } from '../adapters/zone-lifecycle-api';
import { keysAffectedByDelegation } from '../lib/query-keys';
import type { NewZone } from '../types';
import { useOpenZone } from './use-open-zone';

/** A new zone that changes other zones, so it is created only after the user has seen how. */
export interface CheckedZone {
  zone: NewZone;
  plan: Plan;
}

/** Creates a zone and opens it, if that does nothing else. Otherwise it only returns the plan. */
export function useCreateZone(): UseMutationResult<CheckedZone | undefined, Error, NewZone> {
  const scope = useProjectScope();
  const open = useOpenZone();
  return useMutation({
    async mutationFn(zone) {
      const plan = await zoneLifecycleApi.previewCreation(scope, zone);
      if (!changesNothing(plan)) return { zone, plan };
      await open(await zoneLifecycleApi.create(scope, zone, { query: { digest: plan.digest } }));
      return undefined;
    },
    meta: { invalidates: keysAffectedByDelegation(scope) },
  });
}

export function useCreationPlan({ zone, plan }: CheckedZone): PlanViewModel {
  const scope = useProjectScope();
  return usePlan({
    checked: plan,
    preview: (signal) => zoneLifecycleApi.previewCreation(scope, zone, signal),
    apply: (confirmed) => zoneLifecycleApi.create(scope, zone, confirmed),
    onApplied: useOpenZone(),
    invalidates: keysAffectedByDelegation(scope),
  });
}

import { useQueryClient } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { scopeKeys, useZoneScope } from '@/lib/query/scope';
import { type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { zoneLifecycleApi } from '../adapters/zone-lifecycle-api';
import { keysAffectedByDelegation, zoneKeys } from '../lib/query-keys';

export function useDeletionPlan(moveRecords: boolean): PlanViewModel {
  const scope = useZoneScope();
  const client = useQueryClient();
  const navigate = useNavigate();
  return usePlan({
    key: moveRecords,
    preview: (signal) => zoneLifecycleApi.previewDeletion(scope.zone, moveRecords, signal),
    apply: (confirmed) => zoneLifecycleApi.delete(scope.zone, moveRecords, confirmed),
    async onApplied() {
      client.removeQueries({ queryKey: zoneKeys.lists(scope) });
      // Leave the page first. Otherwise it would refetch the zone that was just deleted.
      await navigate({ to: '/orgs/$org/projects/$project/zones', params: scope });
      client.removeQueries({ queryKey: scopeKeys.zone(scope) });
    },
    invalidates: keysAffectedByDelegation(scope),
  });
}

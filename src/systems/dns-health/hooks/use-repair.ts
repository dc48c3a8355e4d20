import { useZoneScope } from '@/lib/query/scope';
import { type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { keysAffectedByDelegation } from '@/systems/dns-zones';
import { dnsHealthApi } from '../adapters/dns-health-api';

export function useRepairPlan(subzone: string, onApplied: () => void): PlanViewModel {
  const scope = useZoneScope();
  return usePlan({
    key: subzone,
    preview: (signal) => dnsHealthApi.previewRepair(scope.zone, subzone, signal),
    apply: (confirmed) => dnsHealthApi.repair(scope.zone, subzone, confirmed),
    onApplied,
    invalidates: keysAffectedByDelegation(scope),
  });
}

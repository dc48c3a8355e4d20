import { useZoneScope } from '@/lib/query/scope';
import { plural } from '@/lib/ui/plural';
import { useSavedToast } from '@/systems/dns-history';
import { type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { keysAffectedByChange } from '@/systems/dns-zones';
import { dnsHealthApi } from '../adapters/dns-health-api';

export function useMissingPtrsPlan(onApplied: () => void): PlanViewModel {
  const scope = useZoneScope();
  const toastSaved = useSavedToast(scope);
  return usePlan({
    preview: (signal) => dnsHealthApi.previewMissingPtrs(scope.zone, signal),
    apply: (confirmed) => dnsHealthApi.createMissingPtrs(scope.zone, confirmed),
    onApplied(change) {
      toastSaved(`Created ${plural(change.summary.added, 'PTR record')}.`, change);
      onApplied();
    },
    invalidates: keysAffectedByChange(scope),
  });
}

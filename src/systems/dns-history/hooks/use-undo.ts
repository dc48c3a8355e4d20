import type { ZoneScope } from '@/lib/query/scope';
import { type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { keysAffectedByChange } from '@/systems/dns-zones';
import { dnsHistoryApi } from '../adapters/dns-history-api';
import type { Undo } from '../types';
import { useSavedToast } from './use-saved-toast';

export function useUndoPlan(scope: ZoneScope, undo: Undo, onApplied: () => void): PlanViewModel {
  const toastSaved = useSavedToast(scope);
  return usePlan({
    key: undo,
    preview: (signal) => dnsHistoryApi.preview(scope.zone, undo, signal),
    apply: (confirmed) => dnsHistoryApi.undo(scope.zone, undo, confirmed),
    onApplied(result) {
      toastSaved(
        undo.kind === 'revert' ? `Reverted change ${undo.number}.` : `Restored the zone to change ${undo.number}.`,
        result,
      );
      onApplied();
    },
    invalidates: keysAffectedByChange(scope),
  });
}

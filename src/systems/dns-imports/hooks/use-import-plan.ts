import { useProjectScope } from '@/lib/query/scope';
import { type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { keysAffectedByChange, keysAffectedByDelegation } from '@/systems/dns-zones';
import { dnsImportsApi } from '../adapters/dns-imports-api';
import type { ImportPlan, ImportRequest, ImportResult } from '../types';

export function useImportPlan(
  request: ImportRequest,
  checked: ImportPlan,
  onApplied: (result: ImportResult) => void,
): PlanViewModel<ImportPlan> {
  const scope = useProjectScope();
  return usePlan({
    key: request.options,
    checked,
    preview: (signal) => dnsImportsApi.preview(scope, request, signal),
    apply: (confirmed) => dnsImportsApi.apply(scope, request, confirmed),
    onApplied,
    invalidates: request.isNew
      ? keysAffectedByDelegation(scope)
      : keysAffectedByChange({ ...scope, zone: request.zone }),
  });
}

import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useZoneScope } from '@/lib/query/scope';
import { toast } from '@/lib/ui/toast';
import { useSavedToast } from '@/systems/dns-history';
import { countOf, type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { keysAffectedByChange } from '@/systems/dns-zones';
import { dnsTemplatesApi } from '../adapters/dns-templates-api';
import { templateKeys } from '../lib/query-keys';
import type { TemplateChange, TemplatePlan } from '../types';

const DONE: Record<TemplateChange['kind'], string> = {
  apply: 'Applied the template.',
  update: 'Updated the zone to the template.',
  remove: 'Took the template off.',
};

/** The dry run that a form submits, so that its errors are shown at the form's fields. */
export function useCheckChange(): UseMutationResult<TemplatePlan, Error, TemplateChange> {
  const { zone } = useZoneScope();
  return useMutation({ mutationFn: (change) => dnsTemplatesApi.previewChange(zone, change) });
}

/** `checked` is a dry run that was made already. */
export function useTemplatePlan(
  change: TemplateChange,
  checked: TemplatePlan | undefined,
  onApplied: () => void,
): PlanViewModel<TemplatePlan> {
  const scope = useZoneScope();
  const toastSaved = useSavedToast(scope);
  return usePlan({
    key: change,
    checked,
    preview: (signal) => dnsTemplatesApi.previewChange(scope.zone, change, signal),
    apply: (confirmed) => dnsTemplatesApi.applyChange(scope.zone, change, confirmed),
    onApplied(result) {
      if (countOf(result.summary) === 0) toast(`${DONE[change.kind]} No record had to change.`);
      else toastSaved(DONE[change.kind], result);
      onApplied();
    },
    invalidates: [...keysAffectedByChange(scope), templateKeys.all(scope)],
  });
}

import { useQuery, useQueryClient } from '@tanstack/react-query';
import { isEqual, pick } from 'es-toolkit';
import { useId } from 'react';
import { type OrgScope, scopeKeys } from '@/lib/query/scope';
import { useSettled } from '@/lib/ui/use-settled';
import { type Plan, type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { changeRequestsApi } from '../adapters/change-requests-api';
import { requestOptions, timingOptions } from '../lib/query-options';
import type { RequestDetails } from '../lib/request-form';
import type { ChangeRequest, Proposal, RequestPreview, Timing } from '../types';

type ProposalPlan = PlanViewModel<Plan & RequestPreview, ChangeRequest, RequestDetails>;

/** Previews a proposal, which must stay the same while the hook is mounted, and creates its request. */
export function useProposalPlan(scope: OrgScope, proposal: Proposal): ProposalPlan {
  const client = useQueryClient();
  return usePlan({
    async preview(signal) {
      const preview = await changeRequestsApi.preview(scope.org, proposal, signal);
      return { ...preview.plan, ...preview };
    },
    apply: (confirmed, details: RequestDetails) =>
      changeRequestsApi.create(scope.org, { ...proposal, ...details }, confirmed),
    onApplied: (request) => client.setQueryData(requestOptions(scope, request.id).queryKey, request),
    // A request may apply at once, in any zone of the organization.
    invalidates: [scopeKeys.org(scope)],
  });
}

/** Adds what a timing makes of the request. That is a second dry run, so the diff stays visible while the timing is typed. */
export function useTimedPlan(plan: ProposalPlan, scope: OrgScope, proposal: Proposal, timing?: Timing): ProposalPlan {
  const settled = useSettled(timing);
  const timed = useQuery({
    ...timingOptions(scope, useId(), proposal, settled),
    enabled: Boolean(plan.preview && settled),
  });
  const current = isEqual(timing, settled) ? timed : undefined;
  return {
    ...plan,
    preview: plan.preview && { ...plan.preview, ...(current?.data && pick(current.data, ['state', 'timeline'])) },
    previewError: plan.previewError ?? current?.error ?? null,
    recheck: plan.previewError ? plan.recheck : () => void timed.refetch(),
  };
}

import type { PlanQuery } from '@contract/changes';
import type { Page } from '@contract/paging';
import {
  applyTemplateRoute,
  createTemplateRoute,
  deleteTemplateRoute,
  getDefaultTemplateRoute,
  getTemplateRoute,
  listTemplatesRoute,
  listTemplateUsesRoute,
  listUsesInZoneRoute,
  planRolloutRoute,
  removeTemplateUseRoute,
  replaceTemplateRoute,
  setDefaultTemplateRoute,
  updateTemplateUseRoute,
} from '@contract/routes/templates';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { ProjectScope } from '@/lib/query/scope';
import type { Confirmed, Plan } from '@/systems/dns-plans';
import type {
  ChosenTemplate,
  DefaultTemplate,
  DefaultTemplateEdit,
  Rollout,
  RolloutPlan,
  Template,
  TemplateChange,
  TemplatePlan,
  TemplateResult,
  TemplateSource,
  TemplateSummary,
  TemplateUse,
  UseFilter,
} from '../types';

export class DnsTemplatesApiError extends ApiError {
  override name = 'DnsTemplatesApiError';
}

const send = createSend(DnsTemplatesApiError);
/** A plan can cover 2,000 zones. */
const PLAN_TIMEOUT_MS = 5 * 60_000;

const DRY_RUN = { query: { dryRun: true } } as const;

function sendChange(
  zone: string,
  change: TemplateChange,
  step: typeof DRY_RUN,
  signal?: AbortSignal,
): Promise<TemplateResult & { plan: Plan }>;
function sendChange(
  zone: string,
  change: TemplateChange,
  step: Confirmed,
  signal?: AbortSignal,
): Promise<TemplateResult>;
function sendChange(
  zone: string,
  change: TemplateChange,
  step: { query?: Partial<PlanQuery> },
  signal?: AbortSignal,
): Promise<TemplateResult> {
  if (change.kind === 'apply') {
    const { id, ...choice } = change.template;
    // The form shows every group, so one that is not ticked is meant to go.
    const body = { ...choice, replaceGroups: true };
    return send(applyTemplateRoute, { params: { zone, id }, body, ...step, signal });
  }
  const params = { zone, id: change.useId };
  return change.kind === 'update'
    ? send(updateTemplateUseRoute, { params, body: { variables: change.variables }, ...step, signal })
    : send(removeTemplateUseRoute, { params, body: {}, ...step, signal });
}

export const dnsTemplatesApi = {
  list: (org: string, query: ListRequest, signal?: AbortSignal): Promise<Page<TemplateSummary>> =>
    send(listTemplatesRoute, { params: { org }, query, signal }),
  get: (org: string, id: string, signal?: AbortSignal): Promise<Template> =>
    send(getTemplateRoute, { params: { org, id }, signal }),
  create: (org: string, body: TemplateSource, signal?: AbortSignal): Promise<Template> =>
    send(createTemplateRoute, { params: { org }, body, signal }),
  replace: (org: string, id: string, revision: number, body: TemplateSource, signal?: AbortSignal): Promise<Template> =>
    send(replaceTemplateRoute, { params: { org, id }, query: { revision }, body, signal }),
  delete: (org: string, id: string, signal?: AbortSignal): Promise<void> =>
    send(deleteTemplateRoute, { params: { org, id }, signal }),
  listUses: (
    org: string,
    id: string,
    query: ListRequest & UseFilter,
    signal?: AbortSignal,
  ): Promise<Page<TemplateUse>> =>
    send(listTemplateUsesRoute, { params: { org, id }, query: { ...query, behind: query.behind && true }, signal }),
  listZoneUses: (zone: string, query: ListRequest, signal?: AbortSignal): Promise<Page<TemplateUse>> =>
    send(listUsesInZoneRoute, { params: { zone }, query, signal }),
  async previewChange(zone: string, change: TemplateChange, signal?: AbortSignal): Promise<TemplatePlan> {
    const { plan, skipped } = await sendChange(zone, change, DRY_RUN, signal);
    return { ...plan, skipped };
  },
  applyChange: (
    zone: string,
    change: TemplateChange,
    confirmed: Confirmed,
    signal?: AbortSignal,
  ): Promise<TemplateResult> => sendChange(zone, change, confirmed, signal),
  plan: (org: string, id: string, body: Rollout, signal?: AbortSignal): Promise<RolloutPlan> =>
    send(planRolloutRoute, { params: { org, id }, body, timeout: PLAN_TIMEOUT_MS, signal }),
  getDefault: async (scope: ProjectScope, signal?: AbortSignal): Promise<ChosenTemplate | null> =>
    (await send(getDefaultTemplateRoute, { params: scope, signal })).template,
  setDefault: (scope: ProjectScope, body: DefaultTemplateEdit, signal?: AbortSignal): Promise<DefaultTemplate> =>
    send(setDefaultTemplateRoute, { params: scope, body, signal }),
};

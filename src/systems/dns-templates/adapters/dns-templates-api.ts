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
import type {
  ChosenTemplate,
  Rollout,
  RolloutPlan,
  Template,
  TemplateChange,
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

/** Without `preview`, this is the dry run that returns one. */
function sendChange(
  zone: string,
  change: TemplateChange,
  preview?: string,
  signal?: AbortSignal,
): Promise<TemplateResult> {
  const query = preview === undefined ? { dryRun: true } : {};
  if (change.kind === 'apply') {
    const { id, ...choice } = change.template;
    return send(applyTemplateRoute, { params: { zone, id }, query, body: { ...choice, preview }, signal });
  }
  const params = { zone, id: change.useId };
  return change.kind === 'update'
    ? send(updateTemplateUseRoute, { params, query, body: { variables: change.variables, preview }, signal })
    : send(removeTemplateUseRoute, { params, query, body: { preview }, signal });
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
  previewChange: (zone: string, change: TemplateChange, signal?: AbortSignal): Promise<TemplateResult> =>
    sendChange(zone, change, undefined, signal),
  /** `preview` is from the dry run. The API answers 409 if the change would now do something else. */
  applyChange: (zone: string, change: TemplateChange, preview: string, signal?: AbortSignal): Promise<TemplateResult> =>
    sendChange(zone, change, preview, signal),
  plan: (org: string, id: string, body: Rollout, signal?: AbortSignal): Promise<RolloutPlan> =>
    send(planRolloutRoute, { params: { org, id }, body, timeout: PLAN_TIMEOUT_MS, signal }),
  getDefault: async (scope: ProjectScope, signal?: AbortSignal): Promise<ChosenTemplate | null> =>
    (await send(getDefaultTemplateRoute, { params: scope, signal })).template,
  setDefault: async (scope: ProjectScope, template: ChosenTemplate | null, signal?: AbortSignal): Promise<void> => {
    await send(setDefaultTemplateRoute, { params: scope, body: { template }, signal });
  },
};

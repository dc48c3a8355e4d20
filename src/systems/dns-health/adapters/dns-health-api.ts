import type { Page } from '@contract/paging';
import { fixFindingRoute, listFindingsRoute } from '@contract/routes/health';
import { createMissingPtrsRoute } from '@contract/routes/reverse';
import { repairSubzoneRoute } from '@contract/routes/subzones';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { Confirmed, Plan } from '@/systems/dns-plans';
import type { ChangeResult, Finding, FindingFix } from '../types';

export class DnsHealthApiError extends ApiError {
  override name = 'DnsHealthApiError';
}

const send = createSend(DnsHealthApiError);

export const dnsHealthApi = {
  findings: (zone: string, query: ListRequest, signal?: AbortSignal): Promise<Page<Finding>> =>
    send(listFindingsRoute, { params: { zone }, query, signal }),
  fix: (zone: string, body: FindingFix, signal?: AbortSignal): Promise<ChangeResult> =>
    send(fixFindingRoute, { params: { zone }, body, signal }),
  previewMissingPtrs: async (zone: string, signal?: AbortSignal): Promise<Plan> =>
    (await send(createMissingPtrsRoute, { params: { zone }, query: { dryRun: true }, body: {}, signal })).plan,
  createMissingPtrs: (zone: string, confirmed: Confirmed, signal?: AbortSignal): Promise<ChangeResult> =>
    send(createMissingPtrsRoute, { params: { zone }, body: {}, ...confirmed, signal }),
  previewRepair: (zone: string, subzone: string, signal?: AbortSignal): Promise<Plan> =>
    send(repairSubzoneRoute, { params: { zone, subzone }, query: { dryRun: true }, signal }),
  repair: (zone: string, subzone: string, confirmed: Confirmed, signal?: AbortSignal): Promise<Plan> =>
    send(repairSubzoneRoute, { params: { zone, subzone }, ...confirmed, signal }),
};

import type { Page } from '@contract/paging';
import { fixFindingRoute, listFindingsRoute } from '@contract/routes/health';
import { createMissingPtrsRoute } from '@contract/routes/reverse';
import { repairSubzoneRoute } from '@contract/routes/subzones';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { ChangeResult, Finding, FindingFix, MissingPtrsResult, SubzonePlan } from '../types';

export class DnsHealthApiError extends ApiError {
  override name = 'DnsHealthApiError';
}

const send = createSend(DnsHealthApiError);

export const dnsHealthApi = {
  findings: (zone: string, query: ListRequest, signal?: AbortSignal): Promise<Page<Finding>> =>
    send(listFindingsRoute, { params: { zone }, query, signal }),
  fix: (zone: string, body: FindingFix, signal?: AbortSignal): Promise<ChangeResult> =>
    send(fixFindingRoute, { params: { zone }, body, signal }),
  /** Without `preview`, this is the dry run that returns one. */
  createMissingPtrs: (zone: string, preview: string | undefined, signal?: AbortSignal): Promise<MissingPtrsResult> =>
    send(createMissingPtrsRoute, { params: { zone }, query: { dryRun: !preview }, body: { preview }, signal }),
  repair: (zone: string, subzone: string, dryRun: boolean, signal?: AbortSignal): Promise<SubzonePlan> =>
    send(repairSubzoneRoute, { params: { zone, subzone }, query: { dryRun }, signal }),
};

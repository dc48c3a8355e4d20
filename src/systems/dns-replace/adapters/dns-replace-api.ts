import type { Page } from '@contract/paging';
import { listMatchesRoute, planReplacementRoute } from '@contract/routes/replacements';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { OrgScope } from '@/lib/query/scope';
import type { Match, MatchFilter, Replacement, ReplacementPlan } from '../types';

export class DnsReplaceApiError extends ApiError {
  override name = 'DnsReplaceApiError';
}

const send = createSend(DnsReplaceApiError);

export const dnsReplaceApi = {
  matches: ({ org }: OrgScope, query: MatchFilter & { cursor?: string }, signal?: AbortSignal): Promise<Page<Match>> =>
    send(listMatchesRoute, { params: { org }, query, signal }),
  plan: ({ org }: OrgScope, body: Replacement, signal?: AbortSignal): Promise<ReplacementPlan> =>
    send(planReplacementRoute, { params: { org }, body, signal }),
};

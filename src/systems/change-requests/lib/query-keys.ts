import { type OrgScope, scopeKeys, type ZoneScope } from '@/lib/query/scope';
import type { RequestFilter, Timing } from '../types';

export const requestKeys = {
  all: (scope: OrgScope) => [...scopeKeys.org(scope), 'change-requests'] as const,
  list: (scope: OrgScope, filter: RequestFilter) => [...requestKeys.all(scope), 'list', filter] as const,
  detail: (scope: OrgScope, id: string) => [...requestKeys.all(scope), 'request', id] as const,
  pendingEdits: (scope: ZoneScope) => [...requestKeys.all(scope), 'pending-edits', scope.zone] as const,
  reviewCount: (scope: OrgScope) => [...requestKeys.all(scope), 'review-count'] as const,
  // Not under the organization's key, because an event must not repeat a large dry run.
  // An ID stands for the proposal, because hashing 10,000 edits on each render would slow down typing.
  timing: (scope: OrgScope, proposalId: string, timing: Timing) =>
    ['proposal-timing', ...scopeKeys.org(scope), proposalId, timing] as const,
};

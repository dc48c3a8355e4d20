import { type OrgScope, scopeKeys } from '@/lib/query/scope';
import type { ActivityFilter } from '../types';

export const activityKeys = {
  list: (scope: OrgScope, filter: ActivityFilter) => [...scopeKeys.org(scope), 'activity', filter] as const,
  actorName: (scope: OrgScope | undefined, actor: string) =>
    [...(scope ? scopeKeys.org(scope) : ['operator']), 'actor-name', { actor }] as const,
  operatorLog: (filter: ActivityFilter) => ['operator', 'log', filter] as const,
};

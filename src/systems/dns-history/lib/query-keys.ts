import { scopeKeys, type ZoneScope } from '@/lib/query/scope';
import type { ChangeId, HistoryFilter, NameFilter } from '../types';

export const historyKeys = {
  all: (scope: ZoneScope) => [...scopeKeys.zone(scope), 'history'] as const,
  list: (scope: ZoneScope, filter: HistoryFilter) => [...historyKeys.all(scope), 'list', filter] as const,
  change: (scope: ZoneScope, { zoneId, number }: ChangeId) =>
    [...historyKeys.all(scope), 'change', zoneId, number] as const,
  diff: (scope: ZoneScope, id: ChangeId, filter: NameFilter) =>
    [...historyKeys.change(scope, id), 'diff', filter] as const,
};

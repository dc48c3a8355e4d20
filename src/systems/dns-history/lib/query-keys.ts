import { scopeKeys, type ZoneScope } from '@/lib/query/scope';
import type { HistoryFilter, NameFilter } from '../types';

export const historyKeys = {
  all: (scope: ZoneScope) => [...scopeKeys.zone(scope), 'history'] as const,
  list: (scope: ZoneScope, filter: HistoryFilter) => [...historyKeys.all(scope), 'list', filter] as const,
  change: (scope: ZoneScope, number: number) => [...historyKeys.all(scope), 'change', number] as const,
  diff: (scope: ZoneScope, number: number, filter: NameFilter) =>
    [...historyKeys.change(scope, number), 'diff', filter] as const,
};

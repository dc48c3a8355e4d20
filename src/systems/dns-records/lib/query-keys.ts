import { scopeKeys, type ZoneScope } from '@/lib/query/scope';
import type { RecordFilter, SetKey } from '../types';

export const recordKeys = {
  all: (scope: ZoneScope) => [...scopeKeys.zone(scope), 'records'] as const,
  lists: (scope: ZoneScope) => [...recordKeys.all(scope), 'list'] as const,
  list: (scope: ZoneScope, { search, type }: RecordFilter) =>
    [...recordKeys.lists(scope), { type, search: search ?? '' }] as const,
  // Not under the zone's key. A save merges with the set that the form showed, so an event must not refresh it.
  shownSet: (scope: ZoneScope, key?: SetKey) => ['shown-set', ...scopeKeys.zone(scope), key] as const,
  sets: (scope: ZoneScope) => [...recordKeys.all(scope), 'set'] as const,
  set: (scope: ZoneScope, { name, type }: SetKey) => [...recordKeys.sets(scope), { name, type }] as const,
};

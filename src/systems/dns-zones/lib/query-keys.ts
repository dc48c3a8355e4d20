import { type OrgScope, type ProjectScope, scopeKeys, type ZoneScope } from '@/lib/scope';

export const zoneKeys = {
  lists: (scope: ProjectScope) => [...scopeKeys.project(scope), 'zones'] as const,
  list: (scope: ProjectScope, search = '') => [...zoneKeys.lists(scope), search] as const,
  choices: (scope: OrgScope, search: string) => [...scopeKeys.org(scope), 'zones', search] as const,
  detail: (scope: ZoneScope) => [...scopeKeys.zone(scope), 'detail'] as const,
};

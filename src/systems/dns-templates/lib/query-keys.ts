import { type OrgScope, type ProjectScope, scopeKeys, type ZoneScope } from '@/lib/query/scope';
import type { UseFilter } from '../types';

export const templateKeys = {
  all: (scope: OrgScope) => [...scopeKeys.org(scope), 'templates'] as const,
  list: (scope: OrgScope, search = '') => [...templateKeys.all(scope), 'list', { search }] as const,
  detail: (scope: OrgScope, id: string) => [...templateKeys.all(scope), 'template', id] as const,
  uses: (scope: OrgScope, id: string, filter: UseFilter) => [...templateKeys.all(scope), 'uses', id, filter] as const,
  zoneUses: (scope: ZoneScope) => [...scopeKeys.zone(scope), 'template-uses'] as const,
  projectDefault: (scope: ProjectScope) => [...scopeKeys.project(scope), 'default-template'] as const,
};

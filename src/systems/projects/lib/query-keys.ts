import { detailOfScope, type OrgScope, type ProjectScope, scopeKeys } from '@/lib/scope';

export const projectKeys = {
  lists: (scope: OrgScope) => [...scopeKeys.org(scope), 'projects'] as const,
  list: (scope: OrgScope, search = '') => [...projectKeys.lists(scope), search] as const,
  detail: (scope: ProjectScope) => detailOfScope(scopeKeys.project(scope)),
};

import { detailOfScope, type OrgScope, scopeKeys } from '@/lib/scope';

export const organizationKeys = {
  lists: ['organizations'] as const,
  list: (search = '') => [...organizationKeys.lists, search] as const,
  detail: (scope: OrgScope) => detailOfScope(scopeKeys.org(scope)),
};

import { scopeKeys, type ZoneScope } from '@/lib/query/scope';

export const healthKeys = {
  all: (scope: ZoneScope) => [...scopeKeys.zone(scope), 'findings'] as const,
  findings: (scope: ZoneScope, search = '') => [...healthKeys.all(scope), { search }] as const,

  /** Outside the zone's scope, so that an event does not replace the preview that the user is about to confirm. */
  missingPtrs: ({ zone }: ZoneScope) => ['missing-ptrs', zone] as const,
};

import type { SetKey } from '@contract/dns/record-sets';
import { scopeKeys, type ZoneScope } from '@/lib/query/scope';

export const servingKeys = {
  signing: (scope: ZoneScope) => [...scopeKeys.zone(scope), 'signing'] as const,
  delegation: (scope: ZoneScope) => [...scopeKeys.zone(scope), 'delegation'] as const,
  servers: (scope: ZoneScope) => [...scopeKeys.zone(scope), 'nameservers'] as const,
  answers: (scope: ZoneScope, { name, type }: SetKey) => [...scopeKeys.zone(scope), 'answers', { name, type }] as const,
};

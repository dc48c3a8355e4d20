import { removeFromLists } from '@/lib/optimistic';
import { scopeKeys } from '@/lib/scope';
import { type Action, leaveAndForget, useAction } from '@/lib/use-action';
import { dnsZonesApi } from '../adapters/dns-zones-api';
import { zoneKeys } from '../lib/query-keys';
import { zoneScope } from '../lib/zone-scope';
import type { Zone } from '../types';

export function useDeleteZone(zone: Zone, leave: () => unknown): Action {
  const scope = zoneScope(zone);
  return useAction({
    run: () => dnsZonesApi.delete(zone.name),
    patches: () => [removeFromLists(zoneKeys.lists(scope), zone.id)],
    onSuccess: leaveAndForget(leave, scopeKeys.zone(scope)),
  });
}

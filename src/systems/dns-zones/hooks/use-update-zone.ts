import { patchOne, updateInLists } from '@/lib/optimistic';
import { type Action, useAction } from '@/lib/use-action';
import { dnsZonesApi } from '../adapters/dns-zones-api';
import { zoneKeys } from '../lib/query-keys';
import { zoneScope } from '../lib/zone-scope';
import type { Zone, ZonePatch } from '../types';

export function useUpdateZone(zone: Zone): Action<ZonePatch, Zone> {
  const scope = zoneScope(zone);
  return useAction({
    run: (patch) => dnsZonesApi.update(zone.name, patch),
    patches: (patch) => [
      patchOne<Zone>(zoneKeys.detail(scope), (cached) => ({ ...cached, ...patch })),
      updateInLists<Zone>(zoneKeys.lists(scope), zone.id, patch),
    ],
  });
}

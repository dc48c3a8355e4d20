import { useNavigate } from '@tanstack/react-router';
import { type PagedList, useSecondaryList } from '@/lib/paging';
import { useProjectScope } from '@/lib/scope';
import { type Action, useAction } from '@/lib/use-action';
import { dnsZonesApi } from '../adapters/dns-zones-api';
import { zoneKeys } from '../lib/query-keys';
import { deletedZonesOptions } from '../lib/query-options';
import { zoneScope } from '../lib/zone-scope';
import type { DeletedZone, Zone } from '../types';

export const useDeletedZones = (): PagedList<DeletedZone> => useSecondaryList(deletedZonesOptions(useProjectScope()));

export function useBringBack(): Action<string, Zone> {
  const scope = useProjectScope();
  const navigate = useNavigate();
  return useAction({
    run: (id) => dnsZonesApi.bringBack(scope, id),
    onSuccess: (zone) =>
      navigate({ to: '/orgs/$org/projects/$project/zones/$zone/records', params: zoneScope(zone), replace: true }),
    invalidates: () => [zoneKeys.lists(scope)],
  });
}

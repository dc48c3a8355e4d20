import { useQueryClient } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { scopeKeys } from '@/lib/query/scope';
import { zoneOptions } from '../lib/query-options';
import { zoneScope } from '../lib/zone-scope';
import type { Zone } from '../types';

/** Returns a function that opens a zone's records in place of the panel that added the zone. */
export function useOpenZone(): (zone: Zone) => Promise<void> {
  const client = useQueryClient();
  const navigate = useNavigate();
  return (zone) => {
    const params = zoneScope(zone);
    // A deleted zone of the same name may still be cached.
    client.removeQueries({ queryKey: scopeKeys.zone(params) });
    client.setQueryData(zoneOptions(params).queryKey, zone);
    return navigate({
      to: '/orgs/$org/projects/$project/zones/$zone/records',
      params,
      replace: true,
      ignoreBlocker: true,
    });
  };
}

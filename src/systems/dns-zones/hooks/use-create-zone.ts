import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query';
import type { SubzonePlan } from '@contract/subzones';
import { useProjectScope } from '@/lib/query/scope';
import { newZoneApi } from '../adapters/new-zone-api';
import { keysAffectedByDelegation } from '../lib/query-keys';
import { zoneOptions } from '../lib/query-options';
import { zoneScope } from '../lib/zone-scope';
import type { NewZone, Zone } from '../types';

export function useCreateZone(): UseMutationResult<Zone, Error, NewZone> {
  const scope = useProjectScope();
  const client = useQueryClient();
  return useMutation({
    mutationFn: (zone) => newZoneApi.create(scope, zone),
    onSuccess: (zone) => client.setQueryData(zoneOptions(zoneScope(zone)).queryKey, zone),
    meta: { invalidates: keysAffectedByDelegation(scope) },
  });
}

/** Finds out what creating a zone would move or delegate. It changes nothing. */
export function usePreviewZone(): UseMutationResult<SubzonePlan, Error, NewZone> {
  const scope = useProjectScope();
  return useMutation({ mutationFn: (zone) => newZoneApi.preview(scope, zone) });
}

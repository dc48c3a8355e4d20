import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query';
import { scopeKeys } from '@/lib/query/scope';
import { organizationKeys } from '@/systems/organizations';
import { firstZoneApi } from '../adapters/first-zone-api';
import type { FirstZone, Zone } from '../types';

export function useCreateFirstZone(): UseMutationResult<Zone, Error, FirstZone> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (input) => firstZoneApi.create(input),
    // The form is an empty list's content. A refetch would remove it before the new zone's page has opened.
    onSuccess: ({ organization }) =>
      Promise.all(
        [organizationKeys.lists, scopeKeys.org({ org: organization })].map((queryKey) =>
          client.invalidateQueries({ queryKey, refetchType: 'none' }),
        ),
      ),
  });
}

import { useInfiniteQuery } from '@tanstack/react-query';
import { type PagedList, usePagedList } from '@/lib/query/paging';
import { useProjectScope } from '@/lib/query/scope';
import { type PlanViewModel, usePlan } from '@/systems/dns-plans';
import { zoneLifecycleApi } from '../adapters/zone-lifecycle-api';
import { keysAffectedByDelegation } from '../lib/query-keys';
import { deletedZonesOptions } from '../lib/query-options';
import type { DeletedZone } from '../types';
import { useOpenZone } from './use-open-zone';

export const useDeletedZones = (): PagedList<DeletedZone> =>
  usePagedList(useInfiniteQuery(deletedZonesOptions(useProjectScope())));

export function useRecoveryPlan(id: string): PlanViewModel {
  const scope = useProjectScope();
  return usePlan({
    key: id,
    preview: (signal) => zoneLifecycleApi.previewRecovery(scope, id, signal),
    apply: (confirmed) => zoneLifecycleApi.recover(scope, id, confirmed),
    onApplied: useOpenZone(),
    invalidates: keysAffectedByDelegation(scope),
  });
}

import { useSuspenseQuery } from '@tanstack/react-query';
import { type PagedList, usePagedList } from '@/lib/paging';
import { useProjectScope, type ZoneScope } from '@/lib/scope';
import { zoneOptions, zonesOptions } from '../lib/query-options';
import type { Zone } from '../types';

export const useZones = (search?: string): PagedList<Zone> => usePagedList(zonesOptions(useProjectScope(), search));

export const useZone = (scope: ZoneScope): Zone => useSuspenseQuery(zoneOptions(scope)).data;

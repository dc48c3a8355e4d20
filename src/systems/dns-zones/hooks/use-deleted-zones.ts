import { useInfiniteQuery } from '@tanstack/react-query';
import { type PagedList, usePagedList } from '@/lib/query/paging';
import { useProjectScope } from '@/lib/query/scope';
import { deletedZonesOptions } from '../lib/query-options';
import type { DeletedZone } from '../types';

export const useDeletedZones = (): PagedList<DeletedZone> =>
  usePagedList(useInfiniteQuery(deletedZonesOptions(useProjectScope())));

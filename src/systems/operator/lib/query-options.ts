import { type PagedOptions, pagedOptions } from '@/lib/paging';
import { type Options, options } from '@/lib/query-options';
import { operatorApi } from '../adapters/operator-api';
import type { ForeignZone, Nameserver, WaitingZone } from '../types';
import { operatorKeys } from './query-keys';

/** Events go only to a zone's own organization, so the operator's page asks again instead. */
const WATCHED = { refetchInterval: 5000, staleTime: 2000 };

export const nameserverOptions = (): Options<Nameserver> => ({
  ...options(operatorKeys.nameserver, operatorApi.nameserver),
  ...WATCHED,
});

export const backlogOptions = (): PagedOptions<WaitingZone> => ({
  ...pagedOptions(operatorKeys.backlog, (cursor, signal) => operatorApi.backlog({ cursor }, signal)),
  ...WATCHED,
});

export const foreignZonesOptions = (search?: string): PagedOptions<ForeignZone> =>
  pagedOptions(operatorKeys.foreignZones(search), (cursor, signal) =>
    operatorApi.foreignZones({ search, cursor }, signal),
  );

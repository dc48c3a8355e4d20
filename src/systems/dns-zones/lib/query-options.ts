import { type PagedOptions, pagedOptions } from '@/lib/paging';
import { type Options, options } from '@/lib/query-options';
import type { OrgScope, ProjectScope, ZoneScope } from '@/lib/scope';
import { dnsZonesApi } from '../adapters/dns-zones-api';
import type { DeletedZone, Zone } from '../types';
import { zoneKeys } from './query-keys';

/** Events say when a zone is published. This is for when the stream is down, or a proxy holds it back. */
function watchInterval(zones: Zone[]): number | false {
  const states = new Set(zones.map(({ publication }) => publication.state));
  return states.has('pending') ? 2000 : states.has('failed') && 15_000;
}

export const zonesOptions = (scope: ProjectScope, search?: string): PagedOptions<Zone> => ({
  ...pagedOptions(zoneKeys.list(scope, search), (cursor, signal) =>
    dnsZonesApi.list(scope, { search, cursor }, signal),
  ),
  refetchInterval: ({ state }) => watchInterval(state.data?.pages.flatMap(({ items }) => items) ?? []),
});

export const zoneOptions = (scope: ZoneScope): Options<Zone> => ({
  ...options(zoneKeys.detail(scope), (signal) => dnsZonesApi.get(scope.zone, signal)),
  refetchInterval: ({ state }) => watchInterval(state.data && !state.error ? [state.data] : []),
});

export const zoneChoicesOptions = (scope: OrgScope, search: string): PagedOptions<Zone> =>
  pagedOptions(zoneKeys.choices(scope, search), (cursor, signal) =>
    dnsZonesApi.listAll(scope, { search, cursor }, signal),
  );

export const deletedZonesOptions = (scope: ProjectScope): PagedOptions<DeletedZone> => ({
  ...pagedOptions(zoneKeys.deleted(scope), (cursor, signal) => dnsZonesApi.listDeleted(scope, { cursor }, signal)),
  gcTime: 0,
});

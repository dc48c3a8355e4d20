import { queryOptions } from '@tanstack/react-query';
import type { SetKey } from '@contract/dns/record-sets';
import type { ZoneScope } from '@/lib/query/scope';
import { dnsServingApi } from '../adapters/dns-serving-api';
import type { ServerState } from '../types';
import { servingKeys } from './query-keys';

export const signingOptions = (scope: ZoneScope) =>
  queryOptions({
    queryKey: servingKeys.signing(scope),
    queryFn: ({ signal }) => dnsServingApi.signing(scope.zone, signal),
    // The key is created shortly after signing is turned on, so poll until it exists.
    refetchInterval: ({ state }) =>
      state.data?.enabled && state.data.ds.length === 0 ? 1000 : state.data?.signedUntil ? 5000 : false,
  });

export const delegationOptions = (scope: ZoneScope) =>
  queryOptions({
    queryKey: servingKeys.delegation(scope),
    queryFn: ({ signal }) => dnsServingApi.delegation(scope.zone, signal),
  });

/** These queries make the API ask the nameservers, so they are repeated only while one of them is not current. */
const pollUntilCurrent = (servers: { state: ServerState }[] = []): number | false =>
  servers.some(({ state }) => state !== 'current') && 2000;

export const zoneServersOptions = (scope: ZoneScope) =>
  queryOptions({
    queryKey: servingKeys.servers(scope),
    queryFn: ({ signal }) => dnsServingApi.servers(scope.zone, signal),
    refetchInterval: ({ state }) => pollUntilCurrent(state.data?.items),
    gcTime: 0,
  });

export const answersOptions = (scope: ZoneScope, key: SetKey) =>
  queryOptions({
    queryKey: servingKeys.answers(scope, key),
    queryFn: ({ signal }) => dnsServingApi.answers(scope.zone, key, signal),
    refetchInterval: ({ state }) => pollUntilCurrent(state.data?.servers),
    gcTime: 0,
  });

import { type Options, options } from '@/lib/query-options';
import type { ZoneScope } from '@/lib/scope';
import { dnsServingApi } from '../adapters/dns-serving-api';
import type { Delegation, Drift, Signing } from '../types';
import { servingKeys } from './query-keys';

export const signingOptions = (scope: ZoneScope): Options<Signing> => ({
  ...options(servingKeys.signing(scope), (signal) => dnsServingApi.signing(scope.zone, signal)),
  // The key is made a moment after signing is turned on.
  refetchInterval: ({ state }) => (state.data?.enabled && state.data.ds.length === 0 ? 1000 : false),
});

export const delegationOptions = (scope: ZoneScope): Options<Delegation> =>
  options(servingKeys.delegation(scope), (signal) => dnsServingApi.delegation(scope.zone, signal));

export const driftOptions = (scope: ZoneScope): Options<Drift> => ({
  ...options(servingKeys.drift(scope), (signal) => dnsServingApi.compare(scope.zone, signal)),
  staleTime: 'static',
  gcTime: 0,
});

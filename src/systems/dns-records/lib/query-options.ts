import { infiniteQueryOptions, queryOptions, skipToken } from '@tanstack/react-query';
import { cursorPaging } from '@/lib/query/paging';
import type { ZoneScope } from '@/lib/query/scope';
import { dnsRecordsApi } from '../adapters/dns-records-api';
import type { RecordFilter, SetKey } from '../types';
import { NAMESERVERS, SOA } from './authority-keys';
import { recordKeys } from './query-keys';

export const recordsOptions = (scope: ZoneScope, { search, type }: RecordFilter) =>
  infiniteQueryOptions({
    queryKey: recordKeys.list(scope, { search, type }),
    queryFn: ({ pageParam: cursor, signal }) => dnsRecordsApi.list(scope.zone, { search, type, cursor }, signal),
    ...cursorPaging,
  });

export const recordSetOptions = (scope: ZoneScope, key: SetKey) =>
  queryOptions({
    queryKey: recordKeys.set(scope, key),
    queryFn: ({ signal }) => dnsRecordsApi.find(scope.zone, key, signal),
  });

export const authorityOptions = (scope: ZoneScope) => [NAMESERVERS, SOA].map((key) => recordSetOptions(scope, key));

export const shownSetOptions = (scope: ZoneScope, key: SetKey | undefined) =>
  queryOptions({
    queryKey: recordKeys.shownSet(scope, key),
    queryFn: key ? ({ signal }) => dnsRecordsApi.find(scope.zone, key, signal) : skipToken,
    staleTime: 'static',
    gcTime: 0,
  });

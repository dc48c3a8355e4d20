import { type PagedOptions, pagedOptions } from '@/lib/paging';
import { type Options, options } from '@/lib/query-options';
import type { ZoneScope } from '@/lib/scope';
import { dnsRecordsApi } from '../adapters/dns-records-api';
import type { ChangeResult, Edit, RecordFilter, RecordSet, SetKey } from '../types';
import { recordKeys } from './query-keys';
import { NAMESERVERS, SOA } from './zones-own';

export const recordsOptions = (scope: ZoneScope, { search, type }: RecordFilter): PagedOptions<RecordSet> =>
  pagedOptions(recordKeys.list(scope, { search, type }), (cursor, signal) =>
    dnsRecordsApi.list(scope.zone, { search, type, cursor }, signal),
  );

export const recordSetOptions = (scope: ZoneScope, key: SetKey): Options<RecordSet | null> =>
  options(recordKeys.set(scope, key), (signal) => dnsRecordsApi.find(scope.zone, key, signal));

export const authorityOptions = (scope: ZoneScope): Options<RecordSet | null>[] =>
  [NAMESERVERS, SOA].map((key) => recordSetOptions(scope, key));

export const checkOptions = (scope: ZoneScope, edits: Edit[]): Options<ChangeResult> => ({
  ...options(recordKeys.check(scope, edits), (signal) => dnsRecordsApi.check(scope.zone, edits, signal)),
  gcTime: 0,
});

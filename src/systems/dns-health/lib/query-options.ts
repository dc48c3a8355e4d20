import { infiniteQueryOptions } from '@tanstack/react-query';
import { cursorPaging } from '@/lib/query/paging';
import type { ZoneScope } from '@/lib/query/scope';
import { dnsHealthApi } from '../adapters/dns-health-api';
import { healthKeys } from './query-keys';

export const findingsOptions = (scope: ZoneScope, search?: string) =>
  infiniteQueryOptions({
    queryKey: healthKeys.findings(scope, search),
    queryFn: ({ pageParam: cursor, signal }) => dnsHealthApi.findings(scope.zone, { search, cursor }, signal),
    ...cursorPaging,
  });

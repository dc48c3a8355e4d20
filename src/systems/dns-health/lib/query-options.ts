import { type PagedOptions, pagedOptions } from '@/lib/paging';
import type { ZoneScope } from '@/lib/scope';
import { dnsHealthApi } from '../adapters/dns-health-api';
import type { Finding } from '../types';
import { healthKeys } from './query-keys';

export const findingsOptions = (scope: ZoneScope, search?: string): PagedOptions<Finding> =>
  pagedOptions(healthKeys.findings(scope, search), (cursor, signal) =>
    dnsHealthApi.findings(scope.zone, { search, cursor }, signal),
  );

import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { cursorPaging } from '@/lib/query/paging';
import type { OrgScope, ProjectScope, ZoneScope } from '@/lib/query/scope';
import { dnsTemplatesApi } from '../adapters/dns-templates-api';
import type { UseFilter } from '../types';
import { templateKeys } from './query-keys';

/** Undoing a change in a zone can alter a template's uses, and invalidates only that zone's keys. */
const ALWAYS_REFETCHED = { staleTime: 0 };

export const templatesOptions = (scope: OrgScope, search?: string) =>
  infiniteQueryOptions({
    queryKey: templateKeys.list(scope, search),
    queryFn: ({ pageParam: cursor, signal }) => dnsTemplatesApi.list(scope.org, { search, cursor }, signal),
    ...cursorPaging,
    ...ALWAYS_REFETCHED,
  });

export const templateOptions = (scope: OrgScope, id: string) =>
  queryOptions({
    queryKey: templateKeys.detail(scope, id),
    queryFn: ({ signal }) => dnsTemplatesApi.get(scope.org, id, signal),
    ...ALWAYS_REFETCHED,
    // A link to the edit panel must not start its form from a stored revision.
    meta: { isStored: false },
  });

export const templateUsesOptions = (scope: OrgScope, id: string, { search, behind }: UseFilter) =>
  infiniteQueryOptions({
    queryKey: templateKeys.uses(scope, id, { search, behind }),
    queryFn: ({ pageParam: cursor, signal }) =>
      dnsTemplatesApi.listUses(scope.org, id, { search, behind, cursor }, signal),
    ...cursorPaging,
    ...ALWAYS_REFETCHED,
  });

export const zoneUsesOptions = (scope: ZoneScope) =>
  infiniteQueryOptions({
    queryKey: templateKeys.zoneUses(scope),
    queryFn: ({ pageParam: cursor, signal }) => dnsTemplatesApi.listZoneUses(scope.zone, { cursor }, signal),
    ...cursorPaging,
  });

export const defaultTemplateOptions = (scope: ProjectScope) =>
  queryOptions({
    queryKey: templateKeys.projectDefault(scope),
    queryFn: ({ signal }) => dnsTemplatesApi.getDefault(scope, signal),
  });

import type { Page } from '@contract/paging';
import { getParentZoneRoute } from '@contract/routes/subzones';
import {
  getZoneRoute,
  listDeletedZonesRoute,
  listOrganizationZonesRoute,
  listZonesRoute,
  updateZoneRoute,
} from '@contract/routes/zones';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type { OrgScope, ProjectScope } from '@/lib/query/scope';
import type { DeletedZone, ParentZone, Zone, ZoneFilter, ZonePatch } from '../types';

export class DnsZonesApiError extends ApiError {
  override name = 'DnsZonesApiError';
}

const send = createSend(DnsZonesApiError);

export const dnsZonesApi = {
  list: (scope: ProjectScope, query: ListRequest, signal?: AbortSignal): Promise<Page<Zone>> =>
    send(listZonesRoute, { params: scope, query, signal }),
  listAll: ({ org }: OrgScope, query: ListRequest & ZoneFilter, signal?: AbortSignal): Promise<Page<Zone>> =>
    send(listOrganizationZonesRoute, { params: { org }, query, signal }),
  listDeleted: (scope: ProjectScope, query: ListRequest, signal?: AbortSignal): Promise<Page<DeletedZone>> =>
    send(listDeletedZonesRoute, { params: scope, query, signal }),

  get: (zone: string, signal?: AbortSignal): Promise<Zone> => send(getZoneRoute, { params: { zone }, signal }),
  parent: (zone: string, signal?: AbortSignal): Promise<ParentZone> =>
    send(getParentZoneRoute, { params: { zone }, signal }),
  update: (zone: string, body: ZonePatch, signal?: AbortSignal): Promise<Zone> =>
    send(updateZoneRoute, { params: { zone }, body, signal }),
};

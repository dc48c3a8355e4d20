import { createZoneRoute } from '@contract/routes/new-zone';
import { deleteZoneRoute, restoreDeletedZoneRoute } from '@contract/routes/zones';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ProjectScope } from '@/lib/query/scope';
import type { Confirmed, Plan } from '@/systems/dns-plans';
import type { NewZone, Zone } from '../types';

/* This is separate from `dnsZonesApi`, which is in the entry chunk. Its routes import the parser of zone names. */

export class ZoneLifecycleApiError extends ApiError {
  override name = 'ZoneLifecycleApiError';
}

const send = createSend(ZoneLifecycleApiError);

/** Each of these may move all the records of a large zone. */
const timeout = 5 * 60_000;

export const zoneLifecycleApi = {
  previewCreation: (scope: ProjectScope, body: NewZone, signal?: AbortSignal): Promise<Plan> =>
    send(createZoneRoute, { params: scope, query: { dryRun: true }, body, timeout, signal }),
  create: (scope: ProjectScope, body: NewZone, confirmed: Confirmed, signal?: AbortSignal): Promise<Zone> =>
    send(createZoneRoute, { params: scope, body, ...confirmed, timeout, signal }),
  previewDeletion: (zone: string, moveRecords: boolean, signal?: AbortSignal): Promise<Plan> =>
    send(deleteZoneRoute, { params: { zone }, query: { moveRecords, dryRun: true }, timeout, signal }),
  delete: (zone: string, moveRecords: boolean, { query }: Confirmed, signal?: AbortSignal): Promise<void> =>
    send(deleteZoneRoute, { params: { zone }, query: { moveRecords, ...query }, timeout, signal }),
  previewRecovery: (scope: ProjectScope, id: string, signal?: AbortSignal): Promise<Plan> =>
    send(restoreDeletedZoneRoute, { params: { ...scope, id }, query: { dryRun: true }, timeout, signal }),
  recover: (scope: ProjectScope, id: string, confirmed: Confirmed, signal?: AbortSignal): Promise<Zone> =>
    send(restoreDeletedZoneRoute, { params: { ...scope, id }, ...confirmed, timeout, signal }),
};

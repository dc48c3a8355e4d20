import { createZoneRoute } from '@contract/routes/new-zone';
import { deleteZoneRoute, restoreDeletedZoneRoute } from '@contract/routes/zones';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ProjectScope } from '@/lib/query/scope';
import type { Confirmed, Plan } from '@/systems/dns-plans';
import type { Addition, Zone } from '../types';

/* This is separate from `dnsZonesApi`, which is in the entry chunk. Its routes import the parser of zone names. */

export class ZoneLifecycleApiError extends ApiError {
  override name = 'ZoneLifecycleApiError';
}

const send = createSend(ZoneLifecycleApiError);

/** Each of these may move all the records of a large zone. */
const timeout = 5 * 60_000;

export const zoneLifecycleApi = {
  previewAddition(scope: ProjectScope, addition: Addition, signal?: AbortSignal): Promise<Plan> {
    const dryRun = { query: { dryRun: true }, timeout, signal } as const;
    return 'recover' in addition
      ? send(restoreDeletedZoneRoute, { params: { ...scope, id: addition.recover.id }, ...dryRun })
      : send(createZoneRoute, { params: scope, body: addition.create, ...dryRun });
  },
  add: (scope: ProjectScope, addition: Addition, confirmed: Confirmed, signal?: AbortSignal): Promise<Zone> =>
    'recover' in addition
      ? send(restoreDeletedZoneRoute, { params: { ...scope, id: addition.recover.id }, ...confirmed, timeout, signal })
      : send(createZoneRoute, { params: scope, body: addition.create, ...confirmed, timeout, signal }),
  previewDeletion: (zone: string, moveRecords: boolean, signal?: AbortSignal): Promise<Plan> =>
    send(deleteZoneRoute, { params: { zone }, query: { moveRecords, dryRun: true }, timeout, signal }),
  delete: (zone: string, moveRecords: boolean, { query }: Confirmed, signal?: AbortSignal): Promise<void> =>
    send(deleteZoneRoute, { params: { zone }, query: { moveRecords, ...query }, timeout, signal }),
};

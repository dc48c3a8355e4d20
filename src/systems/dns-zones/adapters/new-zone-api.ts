import { createZoneRoute } from '@contract/routes/new-zone';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ProjectScope } from '@/lib/query/scope';
import type { NewZone, SubzonePlan, Zone } from '../types';

/* This is separate from `dnsZonesApi`, which is in the entry chunk. Its route imports the parser of zone names. */

export class NewZoneApiError extends ApiError {
  override name = 'NewZoneApiError';
}

const send = createSend(NewZoneApiError);

export const newZoneApi = {
  create: (scope: ProjectScope, body: NewZone, signal?: AbortSignal): Promise<Zone> =>
    send(createZoneRoute, { params: scope, body, signal }),
  preview: (scope: ProjectScope, body: NewZone, signal?: AbortSignal): Promise<SubzonePlan> =>
    send(createZoneRoute, { params: scope, query: { dryRun: true }, body, signal }),
};

import { moveZoneRoute } from '@contract/routes/zone-move';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { MovePreview, Zone, ZoneMove } from '../types';

/* This is separate from `dnsZonesApi`, which is in the entry chunk. The preview's schema imports all the IAM schemas. */

export class ZoneMoveApiError extends ApiError {
  override name = 'ZoneMoveApiError';
}

const send = createSend(ZoneMoveApiError);

export const zoneMoveApi = {
  preview: (zone: string, body: ZoneMove, signal?: AbortSignal): Promise<MovePreview> =>
    send(moveZoneRoute, { params: { zone }, query: { dryRun: true }, body, signal }),
  move: (zone: string, body: ZoneMove, signal?: AbortSignal): Promise<Zone> =>
    send(moveZoneRoute, { params: { zone }, body, signal }),
};

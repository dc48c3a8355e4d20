import { createFirstZoneRoute } from '@contract/routes/first-zone';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { FirstZone, Zone } from '../types';

/* This is separate from `overviewApi`, so that the overview loads without the parser of zone names. */

export class FirstZoneApiError extends ApiError {
  override name = 'FirstZoneApiError';
}

const send = createSend(FirstZoneApiError);

export const firstZoneApi = {
  create: (body: FirstZone, signal?: AbortSignal): Promise<Zone> => send(createFirstZoneRoute, { body, signal }),
};

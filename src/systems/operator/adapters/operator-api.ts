import type { Page } from '@contract/paging';
import {
  adoptZoneRoute,
  getNameserverRoute,
  getSecondarySetupRoute,
  listBacklogRoute,
  listForeignZonesRoute,
} from '@contract/routes/operator';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type {
  Adopted,
  Adoption,
  ForeignZone,
  Nameserver,
  SecondarySetup,
  SecondarySetupQuery,
  WaitingZone,
} from '../types';

export class OperatorApiError extends ApiError {
  override name = 'OperatorApiError';
}

const send = createSend(OperatorApiError);

export const operatorApi = {
  nameserver: (signal?: AbortSignal): Promise<Nameserver> => send(getNameserverRoute, { signal }),
  secondarySetup: (query: SecondarySetupQuery, signal?: AbortSignal): Promise<SecondarySetup> =>
    send(getSecondarySetupRoute, { query, signal }),
  backlog: (query: ListRequest, signal?: AbortSignal): Promise<Page<WaitingZone>> =>
    send(listBacklogRoute, { query, signal }),
  foreignZones: (query: ListRequest, signal?: AbortSignal): Promise<Page<ForeignZone>> =>
    send(listForeignZonesRoute, { query, signal }),
  adopt: (body: Adoption, dryRun: boolean, signal?: AbortSignal): Promise<Adopted> =>
    send(adoptZoneRoute, { query: { dryRun }, body, timeout: 5 * 60_000, signal }),
};

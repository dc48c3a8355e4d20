import type { Page } from '@contract/paging';
import {
  adoptZoneRoute,
  decideOnCopyRoute,
  getNameserverRoute,
  getSecondarySetupRoute,
  joinCatalogRoute,
  listBacklogRoute,
  listForeignZonesRoute,
  releaseCatalogRoute,
} from '@contract/routes/operator';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { ListRequest } from '@/lib/query/paging';
import type {
  Adopted,
  Adoption,
  CopyDecision,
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
  decideOnCopy: (body: CopyDecision, signal?: AbortSignal): Promise<void> =>
    send(decideOnCopyRoute, { body, timeout: 5 * 60_000, signal }),
  releaseCatalog: (signal?: AbortSignal): Promise<void> => send(releaseCatalogRoute, { signal }),
  joinCatalog: (zone: string | undefined, signal?: AbortSignal): Promise<void> =>
    send(joinCatalogRoute, { body: { zone }, signal }),
  adopt: (body: Adoption, dryRun: boolean, signal?: AbortSignal): Promise<Adopted> =>
    send(adoptZoneRoute, { query: { dryRun }, body, timeout: 5 * 60_000, signal }),
};

import type { ProjectScope } from '@/lib/scope';
import { type Action, useAction } from '@/lib/use-action';
import { dnsZonesApi } from '../adapters/dns-zones-api';
import { zoneKeys } from '../lib/query-keys';
import { zoneScope } from '../lib/zone-scope';
import type { NewZone, Zone } from '../types';

export const useCreateZone = (scope: ProjectScope): Action<NewZone, Zone> =>
  useAction({
    run: (zone) => dnsZonesApi.create(scope, zone),
    onSuccess: (created, client) => client.setQueryData(zoneKeys.detail(zoneScope(created)), created),
    invalidates: () => [zoneKeys.lists(scope)],
  });

import { deletedZoneSchema, newZoneSchema } from '@contract/zones';
import { http, type HttpHandler } from 'msw';
import { daysAgo, EVERYTHING } from '@/testing/fixtures';
import { collection, reply, replyPage, route } from '@/testing/mock-http';
import { zoneSchema } from '../lib/dns-zones-schemas';
import { zoneScope } from '../lib/zone-scope';
import type { Zone } from '../types';

export const aZone = (zone: Partial<Zone> = {}): Zone => ({
  id: `zone-${zone.name ?? 'example.com'}`,
  name: 'example.com',
  description: '',
  organization: 'acme',
  project: 'production',
  recordCount: 22,
  serial: 2_026_010_100,
  lastChange: 4,
  publication: { state: 'live' },
  createdAt: daysAgo(20),
  updatedAt: daysAgo(2),
  permissions: EVERYTHING,
  limited: [],
  dnssec: false,
  drift: null,
  unmanaged: [],
  ...zone,
});

export const zoneFixtures = (): Zone[] => [
  aZone({ name: '2.0.192.in-addr.arpa', description: 'Office network', recordCount: 3 }),
  aZone({ description: 'Website and mail' }),
  aZone({
    name: 'example.org',
    recordCount: 5003,
    description: 'Fleet',
    publication: { state: 'failed', error: 'PowerDNS cannot be reached (ECONNREFUSED).' },
  }),
  aZone({ name: 'xn--bcher-kva.example', recordCount: 3 }),
];

const DELETED = { id: 'old', name: 'old.example', recordCount: 12, deletedAt: daysAgo(3), expiresAt: daysAgo(-27) };

export const zoneHandlers = (items: Zone[]): HttpHandler[] => [
  http.get(route('organizations/:org/zones'), ({ request }) => replyPage(zoneSchema, request, items)),
  http.get(route('organizations/:org/projects/:project/deleted-zones'), ({ request }) =>
    replyPage(deletedZoneSchema, request, [DELETED]),
  ),
  http.post(route('organizations/:org/projects/:project/deleted-zones/:id/restore'), () => {
    const zone = aZone({ name: DELETED.name });
    items.push(zone);
    return reply(zoneSchema, zone);
  }),
  ...collection({
    schema: zoneSchema,
    items,
    listPath: 'organizations/:org/projects/:project/zones',
    itemPath: 'zones/:zone',
    paramsOf: (zone) => ({ ...zoneScope(zone) }),
    newSchema: newZoneSchema,
    create: ({ name, description = '' }, { org, project }) =>
      aZone({ name, description, organization: String(org), project: String(project), lastChange: 1, recordCount: 3 }),
  }),
];

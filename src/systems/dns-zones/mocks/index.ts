import type { HttpHandler } from 'msw';
import { createZoneRoute } from '@contract/routes/new-zone';
import { getParentZoneRoute } from '@contract/routes/subzones';
import { moveZoneRoute } from '@contract/routes/zone-move';
import {
  deleteZoneRoute,
  getZoneRoute,
  listDeletedZonesRoute,
  listOrganizationZonesRoute,
  listZonesRoute,
  restoreDeletedZoneRoute,
  updateZoneRoute,
} from '@contract/routes/zones';
import type { Plan } from '@/systems/dns-plans';
import { aPlan } from '@/systems/dns-plans/mocks';
import { daysAgo, EVERYTHING } from '@/testing/fixtures';
import { addUnique, collection } from '@/testing/mock-collection';
import { intercept, mock, notFound, page } from '@/testing/mock-http';
import { zoneScope } from '../lib/zone-scope';
import type { MovePreview, Zone } from '../types';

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
  limits: [],
  dnssec: false,
  requireReview: false,
  autoPtr: false,
  health: { errors: 0, warnings: 0 },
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

const MOVED = { ttl: 300, values: ['192.0.2.7'], comment: '' };
const NAMESERVERS = { ttl: 3600, values: ['ns1.example.net.', 'ns2.example.net.'], comment: '' };

export const aSubzonePlan = (zone: string, parent: string): Plan =>
  aPlan({
    changes: [
      {
        zone,
        findings: [],
        summary: { added: 1, changed: 0, removed: 0 },
        diff: [{ name: 'api', type: 'A', before: null, after: MOVED }],
      },
      {
        zone: parent,
        findings: [],
        summary: { added: 1, changed: 0, removed: 1 },
        diff: [
          { name: 'dev', type: 'NS', before: null, after: NAMESERVERS },
          { name: 'api.dev', type: 'A', before: MOVED, after: null },
        ],
      },
    ],
  });

const aMovePreview = (preview: Partial<MovePreview> = {}): MovePreview => ({
  gaining: 1,
  losing: 1,
  subjects: [
    {
      kind: 'user',
      id: 'contractor',
      name: 'contractor',
      email: 'contractor@example.com',
      gains: ['zones.read', 'records.read'],
      loses: [],
    },
    { kind: 'group', id: 'On call', name: 'On call', email: null, gains: [], loses: ['records.write'] },
  ],
  ...preview,
});

export const previewsMove = (preview: Partial<MovePreview>): HttpHandler =>
  mock(moveZoneRoute, () => aMovePreview(preview));

export const parentIn = (items: Zone[], zone: string): string | undefined =>
  items.find(({ name }) => zone.endsWith(`.${name}`))?.name;

export const zoneHandlers = (items: Zone[]): HttpHandler[] => [
  mock(getParentZoneRoute, ({ params }) => {
    const name = parentIn(items, params.zone) ?? null;
    return { name, mayMoveRecords: name !== null };
  }),
  mock(createZoneRoute, ({ params, query, body: { name, description = '' } }) => {
    const parent = parentIn(items, name);
    if (query.dryRun) return parent ? aSubzonePlan(name, parent) : aPlan();
    return addUnique(
      items,
      aZone({ name, description, organization: params.org, project: params.project, lastChange: 1, recordCount: 3 }),
    );
  }),
  mock(moveZoneRoute, ({ params, query, body }) => {
    const zone = items.find(({ name }) => name === params.zone);
    if (!zone) return notFound();
    return query.dryRun ? aMovePreview() : Object.assign(zone, body);
  }),
  mock(listOrganizationZonesRoute, ({ params, query }) =>
    page(
      query,
      items.filter(({ organization }) => organization === params.org),
    ),
  ),
  mock(listDeletedZonesRoute, ({ query }) => page(query, [DELETED])),
  mock(restoreDeletedZoneRoute, ({ query }) => {
    if (query.dryRun) return aPlan();
    const zone = aZone({ name: DELETED.name });
    items.push(zone);
    return zone;
  }),
  intercept(deleteZoneRoute, ({ request }) =>
    request.url.includes('dryRun=true') ? Response.json(aPlan()) : undefined,
  ),
  ...collection({
    items,
    paramsOf: (zone) => ({ ...zoneScope(zone) }),
    list: listZonesRoute,
    get: getZoneRoute,
    update: updateZoneRoute,
    remove: deleteZoneRoute,
  }),
];

import { noop } from 'es-toolkit';
import type { HttpHandler } from 'msw';
import type { Nameserver } from '@contract/nameserver';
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
import { PRIMARY, SECONDARY } from '@/systems/dns-serving/mocks';
import { daysAgo } from '@/testing/fixtures';
import { failure, mock, page } from '@/testing/mock-http';
import type { ForeignZone, ServerStatus } from '../types';

export const foreignZoneFixtures = (): ForeignZone[] => [
  { id: 'copy.example', kind: 'Slave', account: '', serial: 7 },
  { id: 'legacy.example', kind: 'Native', account: 'network team', serial: 2_024_050_101 },
];

export const aServerStatus = (status: Partial<ServerStatus> = {}): ServerStatus => ({
  ...PRIMARY,
  state: 'current',
  laggingZones: 0,
  examples: [],
  laggingSince: null,
  ...status,
});

const aNameserver = (): Nameserver => ({
  state: 'up',
  version: '4.7.3',
  servers: [
    aServerStatus(),
    {
      ...SECONDARY,
      state: 'behind',
      hasCatalog: true,
      laggingZones: 1,
      examples: ['example.com'],
      laggingSince: daysAgo(0.01),
    },
  ],
  problems: [],
  copies: [],
  isCatalogHeld: false,
  outsideCatalog: [],
  backlog: { zones: 1, jobs: 2, oldest: daysAgo(0.1) },
});

/** Replaces parts of the nameserver's status. */
export const nameserverWith = (status: Partial<Nameserver>): HttpHandler =>
  mock(getNameserverRoute, () => ({ ...aNameserver(), ...status }));

export const operatorHandlers = (zones: ForeignZone[]): HttpHandler[] => [
  mock(getNameserverRoute, () => aNameserver()),
  mock(getSecondarySetupRoute, ({ query: { software, primary } }) => {
    return {
      primary: primary ?? PRIMARY.address,
      steps: [
        { file: `/etc/${software}.conf`, text: 'secret: bW9jayBrZXk=\n' },
        { file: null, text: `systemctl restart ${software}\n` },
      ],
      notes: [],
    };
  }),
  mock(listBacklogRoute, ({ query }) =>
    page(query, [{ id: 'example.org', jobs: 2, since: daysAgo(0.1), error: 'PowerDNS answered 500.' }]),
  ),
  mock(decideOnCopyRoute, noop),
  mock(releaseCatalogRoute, noop),
  mock(joinCatalogRoute, noop),
  mock(listForeignZonesRoute, ({ query }) => page(query, zones)),
  mock(adoptZoneRoute, ({ body: { zone } }) => {
    if (zone.startsWith('copy')) return failure('CONFLICT', 'This is a Slave zone, whose records come from elsewhere.');
    return {
      zone,
      recordCount: 40,
      serial: 2_024_050_101,
      dnssec: true,
      unmanaged: [{ name: '@', type: 'ALIAS', reason: 'The portal does not manage ALIAS records.' }],
    };
  }),
];

import { createFirstZoneRoute } from '@contract/routes/first-zone';
import { getOverviewRoute } from '@contract/routes/overview';
import type { HttpHandler } from 'msw';
import { aZone } from '@/systems/dns-zones/mocks';
import { daysAgo } from '@/testing/fixtures';
import { mock } from '@/testing/mock-http';
import type { Overview, Zone } from '../types';

const NONE = { items: [], hasMore: false };
const project = 'production';

export const quietOverview = (): Overview => ({
  zones: { failed: NONE, lagging: NONE, drifted: NONE, unhealthy: NONE },
  requests: NONE,
  tokens: NONE,
  days: [3, 0, 0, 5, 12, 7, 4, 9, 0, 1, 6, 14, 8, 2].map((changes, index) => ({
    day: daysAgo(13 - index).slice(0, 10),
    changes,
  })),
  latest: [],
});

export const overviewFixture = (): Overview => ({
  ...quietOverview(),
  zones: {
    failed: { items: [{ zone: 'example.org', project, count: 0 }], hasMore: false },
    lagging: NONE,
    drifted: NONE,
    unhealthy: { items: [{ zone: 'example.com', project, count: 1 }], hasMore: true },
  },
  requests: {
    items: [
      {
        id: 'request-1',
        message: 'Move the website',
        state: 'open',
        isLate: false,
        confirmBy: null,
        attention: 'review',
      },
    ],
    hasMore: false,
  },
  tokens: {
    items: [
      {
        id: 'token-1',
        name: 'deploy',
        serviceAccount: { id: 'ci', name: 'ci' },
        expiresAt: daysAgo(-3),
        isPolicyExpiry: false,
      },
    ],
    hasMore: false,
  },
  latest: [
    {
      zone: 'example.com',
      project,
      number: 4,
      author: { kind: 'serviceAccount', id: 'ci', name: 'ci' },
      message: '',
      summary: { added: 0, changed: 1, removed: 0 },
      firstSets: ['www A'],
      requestId: 'request',
      createdAt: daysAgo(0.1),
    },
  ],
});

export const overviewHandlers = (overview: Overview, zones: Zone[]): HttpHandler[] => [
  mock(getOverviewRoute, () => overview),
  mock(createFirstZoneRoute, ({ body }) => {
    const input = body;
    const zone = aZone({ name: input.zone, organization: input.organization, project: input.project });
    zones.push(zone);
    return zone;
  }),
];

import type { Page } from '@contract/paging';
import { checkDriftRoute, resolveDriftRoute } from '@contract/routes/drift';
import { checkDelegationRoute, getAnswersRoute, listZoneServersRoute } from '@contract/routes/nameservers';
import { getSigningRoute, setSigningRoute } from '@contract/routes/signing';
import { checkBeforeSwitchingRoute } from '@contract/routes/transfers';
import type { HttpHandler } from 'msw';
import type { Zone } from '@/systems/dns-zones';
import { daysAgo } from '@/testing/fixtures';
import { mock } from '@/testing/mock-http';
import type { Answers, Delegation, Drift, Signing, SwitchCheckResult, ZoneServer } from '../types';

export const MOCK_DS = `12345 13 2 ${'ab'.repeat(32)}`;
export const PRIMARY = { address: '192.0.2.1:53', role: 'primary' } as const;
export const SECONDARY = { address: '192.0.2.53:53', role: 'secondary' } as const;
const content = (value: string): { ttl: number; values: string[]; comment: string } => ({
  ttl: 60,
  values: [value],
  comment: '',
});

/** Replaces parts of a signed zone's signing state. */
export const signingWith = (signing: Partial<Signing>): HttpHandler =>
  mock(getSigningRoute, () => ({ enabled: true, ds: [MOCK_DS], dnskeys: [], ...signing }));

/** Answers with one page for each list of differences. The cursor is the page's index. */
export const switchCheckWith = (...pages: SwitchCheckResult['differences'][]): HttpHandler =>
  mock(checkBeforeSwitchingRoute, ({ body }) => {
    const index = Number(body.cursor ?? 0);
    const nextCursor = index + 1 < pages.length ? String(index + 1) : null;
    return { checked: 7, differences: pages[index] ?? [], nextCursor };
  });

export const servingHandlers = (zones: Zone[]): HttpHandler[] => [
  mock(getSigningRoute, ({ params }) =>
    zones.find(({ name }) => name === params.zone)?.dnssec
      ? { enabled: true, ds: [MOCK_DS], dnskeys: ['257 3 13 bW9jayBrZXk='] }
      : { enabled: false, ds: [], dnskeys: [] },
  ),
  mock(listZoneServersRoute, (): Page<ZoneServer> => ({
    items: [
      { ...PRIMARY, serial: 2_026_010_100, state: 'current' },
      { ...SECONDARY, serial: 2_026_010_099, state: 'behind' },
    ],
    nextCursor: null,
  })),
  mock(getAnswersRoute, (): Answers => ({
    servers: [
      { ...PRIMARY, state: 'current', ttl: 300, values: ['192.0.2.20'] },
      { ...SECONDARY, state: 'behind', ttl: 300, values: ['192.0.2.19'] },
    ],
    cachedUntil: daysAgo(-0.01),
  })),
  mock(setSigningRoute, ({ params, body: { enabled } }) => {
    Object.assign(zones.find(({ name }) => name === params.zone) ?? {}, { dnssec: enabled });
  }),
  mock(checkDelegationRoute, (): Delegation => ({
    state: 'elsewhere',
    expected: ['ns1.example.net.', 'ns2.example.net.'],
    found: ['ns.example.org.'],
    message: 'The domain points to other nameservers.',
  })),
  mock(checkDriftRoute, (): Drift => ({
    summary: { added: 0, changed: 1, removed: 0 },
    diff: [{ name: 'api', type: 'A', before: content('192.0.2.20'), after: content('192.0.2.66') }],
    wasMissing: false,
    digest: 'shown',
  })),
  mock(resolveDriftRoute, () => {}),
  switchCheckWith(
    [{ name: 'api', type: 'A', ours: ['192.0.2.20'], theirs: ['198.51.100.20'] }],
    [
      { name: 'mail', type: 'A', ours: ['192.0.2.25'], theirs: null },
      { name: 'www', type: 'CNAME', ours: ['example.com.'], theirs: [] },
    ],
  ),
];

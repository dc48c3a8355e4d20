import { listMatchesRoute, planReplacementRoute } from '@contract/routes/replacements';
import { partition } from 'es-toolkit';
import type { HttpHandler } from 'msw';
import { aSet } from '@/systems/dns-records/mocks';
import { mock, page } from '@/testing/mock-http';
import { placeId } from '../lib/filter';
import type { Match } from '../types';

const ADDRESS = '192.0.2.10';

const aMatch = (zone: string, name: string, others: string[], mayWrite = true): Match => ({
  ...aSet(name, 'A', [ADDRESS, ...others]),
  zone,
  project: 'production',
  matches: [ADDRESS],
  mayWrite,
});

export const matchFixtures = (): Match[] => [
  aMatch('example.com', '@', ['192.0.2.11']),
  aMatch('example.org', 'www', []),
  aMatch('xn--bcher-kva.example', 'shop', [], false),
];

export function replaceHandlers(items: Match[]): HttpHandler[] {
  const find = (value?: string): Match[] => items.filter(({ matches }) => !value || matches.includes(value));
  return [
    mock(listMatchesRoute, ({ query }) => page(query, find(query.value))),
    mock(planReplacementRoute, ({ body: { value, replaceWith, except = [] } }) => {
      const chosen = find(value).filter((match) => !except.map(placeId).includes(placeId(match)));
      const [writable, others] = partition(chosen, ({ mayWrite }) => mayWrite);
      return {
        zones: writable.map(({ zone, name, type, ttl, values, matches, version }) => ({
          name: zone,
          edits: [
            {
              name,
              type,
              ttl,
              values: values.flatMap((each) => (matches.includes(each) ? (replaceWith ?? []) : each)),
              baseVersion: version,
            },
          ],
        })),
        skipped: others.map((match) => ({ ...match, reason: 'You need the permission records.write.' })),
      };
    }),
  ];
}

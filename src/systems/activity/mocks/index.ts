import type { ActivityQuery } from '@contract/activity';
import type { Page } from '@contract/paging';
import { listActivityRoute, listOperatorLogRoute } from '@contract/routes/activity';
import type { HttpHandler } from 'msw';
import { daysAgo } from '@/testing/fixtures';
import { mock, page } from '@/testing/mock-http';
import type { ActivityEntry } from '../types';

const anEntry = (
  id: number,
  who: string,
  action: string,
  name: string,
  before: ActivityEntry['before'],
  after: ActivityEntry['after'],
): ActivityEntry => ({
  id: String(id),
  actor: { kind: 'user', id: `${who}@example.com`, name: who },
  action,
  resource: { kind: action.replace(/\..*/, ''), name },
  before,
  after,
  requestId: `request-${id}`,
  createdAt: daysAgo(4 - id),
});

export const activityFixtures = (): ActivityEntry[] => [
  anEntry(
    3,
    'engineer',
    'zone.changed',
    'example.com',
    { 'api A': { ttl: 60, values: ['192.0.2.19'] } },
    { change: 4, 'api A': { ttl: 60, values: ['192.0.2.20'] } },
  ),
  anEntry(2, 'owner', 'member.updated', 'engineer@example.com', { roles: ['member'] }, { roles: ['viewer'] }),
  anEntry(1, 'owner', 'serviceAccount.created', 'Certificates', null, { name: 'Certificates' }),
];

const byOperator = (entry: ActivityEntry): ActivityEntry => ({ ...entry, actor: { ...entry.actor, asOperator: true } });
const bySystem = (entry: ActivityEntry): ActivityEntry => ({
  ...entry,
  actor: { kind: 'system', id: 'portal', name: 'Cloud Portal' },
});

/** An organization's entries that none of its members made. */
export const outsideActivityFixtures = (): ActivityEntry[] => [
  byOperator(anEntry(2, 'root', 'member.disabled', 'engineer@example.com', null, null)),
  bySystem(anEntry(1, '', 'invitation.lapsed', 'friend@example.com', { role: 'admin', sender: 'engineer' }, null)),
];

export const operatorLogFixtures = (): ActivityEntry[] => [
  byOperator(anEntry(4, 'owner', 'zone.freed', 'squatted.example', { organization: 'globex', wasServed: true }, null)),
  byOperator(anEntry(3, 'owner', 'organization.updated', 'acme', null, { owner: 'owner@example.com' })),
  byOperator(anEntry(2, 'owner', 'account.disabled', 'contractor@example.com', null, null)),
  bySystem(anEntry(1, '', 'account.updated', 'owner@example.com', { operator: false }, { operator: true })),
];

const logPage = (query: ActivityQuery, entries: ActivityEntry[]): Page<ActivityEntry> =>
  page(
    query,
    entries.filter(({ actor }) => (query.actor ?? actor.id) === actor.id),
  );

export const activityHandlers = (entries: ActivityEntry[], operatorLog: ActivityEntry[]): HttpHandler[] => [
  mock(listActivityRoute, ({ query }) => logPage(query, entries)),
  mock(listOperatorLogRoute, ({ query }) => logPage(query, operatorLog)),
];

export const anEmergencyEntry = (): ActivityEntry =>
  anEntry(4, 'owner', 'changeRequest.overridden', 'Move the API', null, {
    id: 'abc',
    reason: 'The old cluster is down.',
  });

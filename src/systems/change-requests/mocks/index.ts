import { type HttpHandler, HttpResponse } from 'msw';
import { REQUEST_ACTIONS, type RequestAction } from '@contract/change-requests';
import { errorReplySchema } from '@contract/errors';
import {
  addCommentRoute,
  countToReviewRoute,
  createRequestRoute,
  getRequestRoute,
  listRequestsRoute,
  requestActionRoute,
  updateRequestRoute,
} from '@contract/routes/change-requests';
import { listPendingEditsRoute } from '@contract/routes/pending-edits';
import { aPlan } from '@/systems/dns-plans/mocks';
import { daysAgo } from '@/testing/fixtures';
import { intercept, mock, MOCK_REQUEST_ID, notFound, page, type Target } from '@/testing/mock-http';
import type { ChangeRequest, Proposal, RequestEntry, RequestPart, RequestState, SetDiff } from '../types';

const address = (value: string): SetDiff['after'] => ({ ttl: 60, values: [value], comment: '' });

const anEntry = (kind: RequestEntry['kind'], who: string, comment = ''): RequestEntry => ({
  kind,
  actor: { kind: 'user', id: who, name: who },
  comment,
  createdAt: daysAgo(1),
});

export const allowed = (...actions: ChangeRequest['actions'][number]['action'][]): ChangeRequest['actions'] =>
  actions.map((action) => ({ action, refusal: null }));

export const aPart = (part: Partial<RequestPart> = {}): RequestPart => ({
  name: 'example.com',
  project: 'production',
  diff: [
    { name: 'api', type: 'A', before: address('192.0.2.20'), after: address('198.51.100.20'), baseVersion: 7 },
    { name: 'new', type: 'A', before: null, after: address('198.51.100.21'), baseVersion: null },
  ],
  findings: [],
  needsReview: true,
  isApproved: false,
  change: null,
  ...part,
});

export const aRequest = (request: Partial<ChangeRequest> = {}): ChangeRequest => ({
  id: 'move',
  message: 'Move the API to Frankfurt',
  state: 'open',
  author: { kind: 'user', id: 'engineer', name: 'engineer' },
  summary: { added: 1, changed: 1, removed: 0 },
  zoneCount: 1,
  firstZones: ['example.com'],
  applyAt: null,
  confirmBy: null,
  isLate: false,
  emergencyReason: null,
  problem: null,
  attention: (request.state ?? 'open') === 'open' ? 'review' : null,
  createdAt: daysAgo(1),
  updatedAt: daysAgo(1),
  revision: 1,
  operation: null,
  confirmWithin: null,
  lowerTtl: null,
  zones: [aPart()],
  hasHiddenParts: false,
  timeline: [],
  entries: [anEntry('created', 'engineer'), anEntry('commented', 'owner', 'Is the new cluster ready?')],
  published: null,
  reverts: null,
  revertedBy: null,
  actions: allowed('approve', 'reject', 'override'),
  ...request,
});

export const requestFixtures = (): ChangeRequest[] => [
  aRequest(),
  aRequest({
    id: 'outage',
    message: 'Fail over to the second site',
    state: 'applied',
    emergencyReason: 'The first site is down.',
    zones: [aPart({ change: 4 })],
    published: 1,
    entries: [anEntry('created', 'owner'), anEntry('overridden', 'owner'), anEntry('applied', 'owner')],
    actions: allowed('revert'),
  }),
];

/** Answers a write as a zone that requires review does. Its dry run is answered as usual. */
export const needsReview = (target: Target, proposal: Proposal): HttpHandler =>
  intercept(target, ({ request }) => {
    if (request.url.includes('dryRun=true')) return undefined;
    const error = { code: 'FORBIDDEN', message: 'This zone requires review.', requestId: MOCK_REQUEST_ID, proposal };
    return HttpResponse.json(errorReplySchema.parse({ error }), { status: 403 });
  });

const STATE_AFTER: Partial<Record<RequestAction, RequestState>> = {
  reject: 'rejected',
  withdraw: 'withdrawn',
  revert: 'reverted',
};

/** Every new request needs review, and has no earlier values. Only the API computes real diffs and states. */
export function requestHandlers(requests: ChangeRequest[]): HttpHandler[] {
  function change(id: string, changesOf: (found: ChangeRequest) => Partial<ChangeRequest>): ChangeRequest | Response {
    const found = requests.find((request) => request.id === id);
    return found ? Object.assign(found, changesOf(found)) : notFound();
  }
  return [
    mock(listRequestsRoute, ({ query }) => {
      const wanted = query.toReview ? 'open' : query.state;
      return page(
        query,
        requests.filter(({ state }) => !wanted || state === wanted),
      );
    }),
    mock(listPendingEditsRoute, ({ params }) => ({
      items: requests
        .filter(({ state }) => state === 'open')
        .flatMap(({ id, message, zones }) =>
          zones
            .filter(({ name }) => name === params.zone)
            .flatMap(({ diff }) =>
              diff.map(({ name, type }) => ({ name, type, requestId: id, message, isWaiting: true, hasLowTtl: false })),
            ),
        ),
    })),
    mock(countToReviewRoute, () => ({ count: requests.filter(({ state }) => state === 'open').length })),
    mock(createRequestRoute, ({ query, body: { message, zones = [], operation = null, applyAt = null } }) => {
      const created = aRequest({
        id: `request-${requests.length + 1}`,
        message,
        operation,
        applyAt,
        zones: zones.map(({ name: zone, edits }) =>
          aPart({
            name: zone,
            diff: edits.map(({ name, type, ttl = 0, values = [] }) => ({
              name,
              type,
              before: null,
              after: { ttl, values, comment: '' },
            })),
          }),
        ),
        timeline: applyAt ? [{ step: 'apply', at: applyAt, doneAt: null }] : [],
        actions: allowed('update', 'withdraw'),
      });
      if (query.dryRun) return { ...created, state: 'open' as const, plan: aPlan() };
      requests.unshift(created);
      return created;
    }),
    mock(getRequestRoute, ({ params }) => change(params.id, () => ({}))),
    mock(updateRequestRoute, ({ params }) =>
      change(params.id, ({ revision }) => ({ revision: revision + 1, state: 'open', problem: null })),
    ),
    mock(addCommentRoute, ({ params, body }) =>
      change(params.id, ({ entries }) => ({ entries: [...entries, anEntry('commented', 'owner', body.comment)] })),
    ),
    ...REQUEST_ACTIONS.map((action) =>
      mock(requestActionRoute(action), ({ params }) =>
        change(params.id, () => ({
          state: STATE_AFTER[action] ?? 'applied',
          confirmBy: null,
          isLate: false,
          actions: [],
        })),
      ),
    ),
  ];
}

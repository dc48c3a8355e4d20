import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { getRequestRoute, listRequestsRoute } from '@contract/routes/change-requests';
import { daysAgo, ORG, SCOPE } from '@/testing/fixtures';
import { at } from '@/testing/mock-http';
import { hold, watchRequests } from '@/testing/render';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { ChangeRequestsApiError } from '../../adapters/change-requests-api';
import { aRequest } from '../../mocks';
import type { Proposal } from '../../types';
import { useChangeRequest, useChangeRequests } from '../use-change-requests';
import { useProposalPlan, useTimedPlan } from '../use-proposal';
import { useComment, useDecide, useUpdateRequest } from '../use-request-actions';
import { useReviewCount } from '../use-review-count';

const PROPOSAL: Proposal = { operation: { kind: 'deleteProject', project: 'staging' } };

const useMove = () => useChangeRequest('move');

const renderRequest = () =>
  renderApiHook(() => ({
    request: useMove(),
    count: useReviewCount(SCOPE),
    create: useProposalPlan(SCOPE, PROPOSAL),
    decide: useDecide('move'),
    update: useUpdateRequest('move'),
    comment: useComment('move'),
  }));

test('lists the requests that match the filter in the URL', async () => {
  const { result } = await renderApiHook(useChangeRequests, { url: `${ORG}?state=applied` });
  expect(result.current.items).toMatchObject([{ id: 'outage' }]);
});

test('a failure of the list reaches the error boundary', () =>
  expectThrownFailure(useChangeRequests, listRequestsRoute, ChangeRequestsApiError));

test('a failure of a request reaches the error boundary', () =>
  expectThrownFailure(useMove, at(getRequestRoute, { id: 'move' }), ChangeRequestsApiError));

test('unmounting cancels the fetch of the list', () => expectCancellation(useChangeRequests, listRequestsRoute));

test('unmounting cancels the fetch of a request', () =>
  expectCancellation(useMove, at(getRequestRoute, { id: 'move' })));

test('an applied request is refetched until it is published', async () => {
  const request = aRequest({ state: 'applied', published: 0, updatedAt: daysAgo(0) });
  const { result } = await renderApiHook(useMove, { data: { changeRequests: [request] } });
  const held = hold(at(getRequestRoute, { id: 'move' }));
  await waitFor(() => expect(held).toHaveLength(1));
  held[0]!.release(Response.json({ ...request, published: 1 }));
  await waitFor(() => expect(result.current.published).toBe(1));
});

test('a decision updates the request and the count', async () => {
  const { result } = await renderRequest();
  await waitFor(() => expect(result.current.count).toBe(1));
  await result.current.decide.mutateAsync({ action: 'reject', revision: 1 });
  await waitFor(() => expect([result.current.request.state, result.current.count]).toEqual(['rejected', 0]));
});

test('a comment joins the entries', async () => {
  const { result } = await renderRequest();
  await result.current.comment.mutateAsync('Yes.');
  await waitFor(() => expect(result.current.request.entries.at(-1)?.comment).toBe('Yes.'));
});

test('a new request is sent with an idempotency key, and raises the count', async () => {
  const { result } = await renderRequest();
  await waitFor(() => expect(result.current.create.preview).toBeDefined());
  const requests = watchRequests();
  await result.current.create.apply({ message: 'Tidy up' });
  expect(requests.find(({ method }) => method === 'POST')?.headers.has('idempotency-key')).toBe(true);
  await waitFor(() => expect(result.current.count).toBe(2));
});

test('an update raises the revision', async () => {
  const { result } = await renderRequest();
  await result.current.update.mutateAsync({});
  await waitFor(() => expect(result.current.request.revision).toBe(2));
});

test('a preview with a time has a timeline', async () => {
  const timing = { applyAt: daysAgo(-1) };
  const { result } = await renderApiHook(() => useTimedPlan(useProposalPlan(SCOPE, PROPOSAL), SCOPE, PROPOSAL, timing));
  await waitFor(() => expect(result.current.preview?.timeline).toMatchObject([{ step: 'apply', at: timing.applyAt }]));
});

import { getProjectRoute } from '@contract/routes/projects';
import { screen, waitFor } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newRequestId } from '@/lib/api/request-identity';
import { ORG, ZONE } from '@/testing/fixtures';
import { at, intercept, notFound } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, renderPortal, watchRequests } from '@/testing/render';
import { liveHandlers, type MockStream } from '../mocks';

const CHANGED = { type: 'zone.changed', organization: 'acme', project: 'production', zone: 'example.com' };

async function open(path = `${ZONE}/records`) {
  const streams: MockStream[] = [];
  const portal = renderPortal(path, {}, ...liveHandlers(streams));
  await screen.findByText('api');
  await waitFor(() => expect([streams.length, portal.queryClient.isFetching()]).toEqual([1, 0]));
  const requests = watchRequests();
  const expectRequests = (paths: string[]) =>
    waitFor(() => expect(requests.map(({ url }) => new URL(url).pathname).toSorted()).toEqual(paths));
  return { ...portal, streams, requests, expectRequests };
}

test('a burst of events refetches the affected data once, and this tab’s own events refetch nothing', async () => {
  const { streams, expectRequests } = await open();
  for (const event of [
    { ...CHANGED, requestId: newRequestId() },
    { ...CHANGED, zone: 'example.org' },
    { ...CHANGED, type: 'zone.publication' },
    { ...CHANGED, type: 'zone.publication' },
  ])
    streams[0]!.send(event);
  await expectRequests(['/api/zones/example.com']);
});

test('an open form is not disturbed by someone else’s change', async () => {
  const { user, streams, requests, queryClient } = await open();
  await user.click(await findButton('Edit api A'));
  await user.type(await screen.findByLabelText('IPv4 address'), '0');
  const edits = [{ name: 'api', type: 'A', ttl: 5, values: ['192.0.2.99'], baseVersion: 1 }];
  await fetch('/api/zones/example.com/changes', { method: 'POST', body: JSON.stringify({ edits }) });
  streams[0]!.send(CHANGED);
  await screen.findByText('192.0.2.99');
  await waitFor(() => expect([requests.length > 1, queryClient.isFetching()]).toEqual([true, 0]));
  expect(screen.getByLabelText('IPv4 address')).toHaveValue('192.0.2.200');
});

test('a stream that ends is opened again, and what may have been missed is refetched', async () => {
  const { streams, requests } = await open();
  streams[0]!.end();
  await waitFor(() =>
    expect([streams.length, requests.some(({ url }) => url.includes('/records'))]).toEqual([2, true]),
  );
});

test('a hidden tab closes its stream, and refetches when it is shown again', async () => {
  const { streams, requests } = await open();
  const hidden = vi.spyOn(document, 'hidden', 'get');
  onTestFinished(() => hidden.mockRestore());
  function setHidden(value: boolean) {
    hidden.mockReturnValue(value);
    document.dispatchEvent(new Event('visibilitychange'));
  }
  setHidden(true);
  await waitFor(() => expect(streams[0]!.signal.aborted).toBe(true));
  setHidden(false);
  await waitFor(() =>
    expect([streams.length, requests.some(({ url }) => url.includes('/records'))]).toEqual([2, true]),
  );
});

const MOVED = `${ORG}/projects/staging/zones/example.com`;

async function moveZone(stream: MockStream) {
  await fetch('/api/zones/example.com/move', { method: 'POST', body: JSON.stringify({ project: 'staging' }) });
  stream.send({ ...CHANGED, type: 'zone.moved', project: 'staging' });
}

test.each([
  ['can still see', []],
  ['can no longer see', [intercept(at(getProjectRoute, { project: 'production' }), notFound)]],
])('an open page follows its zone out of a project that the user %s', async (_, handlers) => {
  const { streams, router } = await open(`${ZONE}/records?type=A`);
  server.use(...handlers);
  await moveZone(streams[0]!);
  await waitFor(() => expect(router.state.resolvedLocation?.href).toBe(`${MOVED}/records?type=A`));
  expect(await findButton('Edit api A')).toBeVisible();
});

test('a form with unsaved changes can be kept open when its zone moves', async () => {
  const { user, streams } = await open();
  await user.click(await findButton('Edit api A'));
  await user.type(await screen.findByLabelText('IPv4 address'), '0');
  await moveZone(streams[0]!);
  await user.click(await findButton('Keep editing'));
  expect(screen.getByLabelText('IPv4 address')).toHaveValue('192.0.2.200');
});

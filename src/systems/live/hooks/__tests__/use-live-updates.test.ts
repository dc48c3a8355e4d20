import { streamEventsRoute } from '@contract/routes/events';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { zoneKeys } from '@/systems/dns-zones';
import { useIsSignedIn } from '@/systems/session';
import { SCOPE } from '@/testing/fixtures';
import { fails, failure, intercept } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { type HookOptions, renderApiHook } from '@/testing/render-hook';
import { liveHandlers, type MockStream } from '../../mocks';
import { useLiveUpdates } from '../use-live-updates';

const renderLive = (handlers: HookOptions['handlers']) =>
  renderApiHook(() => ({ isDown: useLiveUpdates(), isSignedIn: useIsSignedIn() }), { handlers });

async function openStream() {
  const streams: MockStream[] = [];
  const rendered = await renderLive(liveHandlers(streams));
  await waitFor(() => expect(streams).toHaveLength(1));
  return { ...rendered, stream: streams[0]! };
}

test('an event invalidates only the zone that it names', async () => {
  const { stream, queryClient } = await openStream();
  const keys = ['example.com', 'example.org'].map((zone) => zoneKeys.detail({ ...SCOPE, zone }));
  for (const key of keys) queryClient.setQueryData(key, {});
  stream.send({ type: 'zone.changed', organization: 'acme', project: 'production', zone: 'example.com' });
  await waitFor(() => expect(keys.map((key) => queryClient.getQueryState(key)?.isInvalidated)).toEqual([true, false]));
});

test('unmounting closes the stream', async () => {
  const { stream, unmount } = await openStream();
  expect(stream.signal.aborted).toBe(false);
  unmount();
  await waitFor(() => expect(stream.signal.aborted).toBe(true));
});

test('repeated failures report the stream as down, until it opens again', async () => {
  const { result } = await renderLive([fails(streamEventsRoute)]);
  await waitFor(() => expect(result.current.isDown).toBe(true));
  server.use(...liveHandlers());
  await waitFor(() => expect(result.current.isDown).toBe(false));
});

test('a 401 marks the session as expired', async () => {
  const { result, stream } = await openStream();
  expect(result.current.isSignedIn).toBe(true);
  server.use(intercept(streamEventsRoute, () => failure('UNAUTHORIZED', 'Sign in.')));
  stream.end();
  await waitFor(() => expect(result.current.isSignedIn).toBe(false));
});

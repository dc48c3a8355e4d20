import { streamEventsRoute } from '@contract/routes/events';
import { HttpResponse } from 'msw';
import { expect, test, vi } from 'vitest';
import { intercept } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import type { PortalEvent } from '../types';
import { liveApi, LiveApiError } from './live-api';

/** Resolves once the adapter has read from the stream. `outcome` resolves to what `listen` throws, if anything. */
async function listen() {
  let stream!: ReadableStreamDefaultController<Uint8Array>;
  const body = new ReadableStream<Uint8Array>({ start: (controller) => void (stream = controller) });
  const write = (text: string) => stream.enqueue(new TextEncoder().encode(text));
  server.use(
    intercept(streamEventsRoute, () => new HttpResponse(body, { headers: { 'content-type': 'text/event-stream' } })),
  );
  const onData = vi.fn<(events: PortalEvent[]) => void>();
  const outcome = liveApi.listen(0, onData, new AbortController().signal).catch((error: unknown) => error);
  write(': open\n\n');
  await new Promise((resolve) => onData.mockImplementationOnce(resolve));
  return { stream, write, outcome, events: () => onData.mock.calls.flat(2) };
}

test('reads an event that is split between two chunks, and resolves when the stream ends', async () => {
  const { stream, write, outcome, events } = await listen();
  write('data: {"type":"organization.updated",');
  write('"organization":"acme"}\n\n');
  stream.close();
  expect(await outcome).toBeUndefined();
  expect(events()).toEqual([{ type: 'organization.updated', organization: 'acme' }]);
});

test.each([
  ['is not JSON', '{"type":'],
  ['does not match the schema', '{"type":7}'],
])('an event that %s throws the adapter’s own error', async (_, data) => {
  const { write, outcome, events } = await listen();
  write(`data: ${data}\n\n`);
  expect(await outcome).toBeInstanceOf(LiveApiError);
  expect(await outcome).toMatchObject({ status: 200, code: 'UNEXPECTED_REPLY', cause: expect.anything() });
  expect(events()).toEqual([]);
});

test('a stream that breaks after it opened throws the adapter’s own error', async () => {
  const { stream, outcome } = await listen();
  const cause = new TypeError('The connection was reset.');
  stream.error(cause);
  expect(await outcome).toBeInstanceOf(LiveApiError);
  expect(await outcome).toMatchObject({ status: 0, code: 'UNREACHABLE', cause });
});

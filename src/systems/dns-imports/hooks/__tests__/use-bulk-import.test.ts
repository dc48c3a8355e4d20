import { createZoneFromFileRoute } from '@contract/routes/zone-files';
import { act, waitFor } from '@testing-library/react';
import { HttpResponse } from 'msw';
import { afterEach, expect, test, vi } from 'vitest';
import { connection } from '@/lib/api/connection';
import { SCOPE } from '@/testing/fixtures';
import { failure, intercept } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { hold, watchRequests } from '@/testing/render';
import { renderApiHook } from '@/testing/render-hook';
import { APEX_CNAME_FILE, aZoneFile } from '../../mocks';
import { useBulkImport } from '../use-bulk-import';

const FIVE = ['a', 'b', 'c', 'd', 'e'].map((label) => `${label}.example`);
const nameOf = ({ url }: Request) => new URL(url).searchParams.get('name');

async function renderBulk(...files: (string | File)[]) {
  const rendered = await renderApiHook(() => useBulkImport(SCOPE));
  await act(() => rendered.result.current.add(files.map((file) => (file instanceof File ? file : aZoneFile(file)))));
  return { ...rendered, states: () => rendered.result.current.files.map(({ state }) => state) };
}

afterEach(() => connection.set('connected'));

test('a subzone waits for its parent, and the cache is invalidated once', async () => {
  const { result, queryClient, states } = await renderBulk('dev.a.example', 'a.example');
  const invalidate = vi.spyOn(queryClient, 'invalidateQueries');
  const held = hold(createZoneFromFileRoute);
  const run = result.current.create('ready');
  await waitFor(() => expect(held.map(({ request }) => nameOf(request))).toEqual(['a.example']));
  held[0]!.release();
  await waitFor(() => expect(held).toHaveLength(2));
  expect(invalidate).not.toHaveBeenCalled();
  held[1]!.release();
  await act(() => run);
  expect([states(), invalidate.mock.calls.length]).toEqual([['created', 'created'], 1]);
});

test('stopping finishes the current requests, and the rest can be created later', async () => {
  const { result, states } = await renderBulk(...FIVE);
  const held = hold(createZoneFromFileRoute);
  const run = result.current.create('ready');
  await waitFor(() => expect(held).toHaveLength(3));
  await act(async () => result.current.stop());
  for (const { release } of held) release();
  await act(() => run);
  expect(states()).toEqual(['created', 'created', 'created', 'ready', 'ready']);

  const rest = result.current.create('ready');
  await waitFor(() => expect(held).toHaveLength(5));
  for (const { release } of held) release();
  await act(() => rest);
  expect(new Set(states())).toEqual(new Set(['created']));
});

test('unmounting sends no more requests', async () => {
  const { result, unmount } = await renderBulk(...FIVE);
  const held = hold(createZoneFromFileRoute);
  const run = result.current.create('ready');
  await waitFor(() => expect(held).toHaveLength(3));
  unmount();
  for (const { release } of held) release();
  await run;
  expect(held).toHaveLength(3);
});

test('a retry sends only the zones that failed', async () => {
  const { result, states } = await renderBulk('a.example', 'dev.a.example');
  server.use(intercept(createZoneFromFileRoute, () => failure('INTERNAL_ERROR', 'Broken.'), { once: true }));
  await act(() => result.current.create('ready'));
  expect(states()).toEqual(['failed', 'created']);
  const requests = watchRequests();
  await act(() => result.current.create('failed'));
  expect([states(), requests.map(nameOf)]).toEqual([['created', 'created'], ['a.example']]);
});

test('a 429 is not a failure, and the wait can be stopped', async () => {
  const { result, states } = await renderBulk('a.example');
  const limited = failure('RATE_LIMITED', 'Too many requests.');
  limited.headers.set('retry-after', '3600');
  server.use(intercept(createZoneFromFileRoute, () => limited, { once: true }));
  const run = result.current.create('ready');
  await waitFor(() => expect(result.current.run?.isRateLimited).toBe(true));
  await act(async () => result.current.stop());
  await act(() => run);
  expect([states(), result.current.run, result.current.error]).toEqual([['ready'], undefined, undefined]);
});

test('a lost connection stops the run, and fails no file', async () => {
  const { result, states } = await renderBulk(...FIVE);
  // While the connection counts as lost, a failure starts no background probe.
  connection.set('unreachable');
  server.use(intercept(createZoneFromFileRoute, () => HttpResponse.error()));
  await act(() => result.current.create('ready'));
  expect(result.current.error).toMatchObject({ code: 'UNREACHABLE' });
  expect(new Set(states())).toEqual(new Set(['ready']));
});

test('a second file for a zone is refused, and a corrected file replaces the earlier one', async () => {
  const twin = new File(['www 300 A 192.0.2.2'], 'db.a.example');
  const { result, states } = await renderBulk('a.example', aZoneFile('b.example', 'www A 1.2.3'));
  expect(states()).toEqual(['ready', 'unreadable']);
  await act(() => result.current.add([aZoneFile('b.example'), twin]));
  expect(states()).toEqual(['ready', 'ready', 'unreadable']);
});

test('changing an option previews the files again', async () => {
  const { result } = await renderBulk(aZoneFile('a.example', APEX_CNAME_FILE));
  expect(result.current.files[0]?.report).toMatchObject({ sets: 1, skipped: 1, offersAliases: true });
  await act(() => result.current.setOptions({ aliases: true }));
  expect(result.current.files[0]?.report).toMatchObject({ sets: 2, skipped: 0 });
});

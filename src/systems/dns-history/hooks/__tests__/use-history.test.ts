import { pathOf } from '@contract/route';
import { listChangesRoute, restoreZoneRoute } from '@contract/routes/history';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { scopeKeys } from '@/lib/query/scope';
import { SCOPE, ZONE } from '@/testing/fixtures';
import { fails, failure, intercept } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { lastWrite, watchRequests } from '@/testing/render';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { DnsHistoryApiError } from '../../adapters/dns-history-api';
import { useChange, useDiff, useHistory } from '../use-history';
import { useUndoViewModel } from '../use-undo';

const useRestore = () => useUndoViewModel(SCOPE, { kind: 'restore', number: 3 });

test('lists the changes to the name in the URL', async () => {
  const { result } = await renderApiHook(useHistory, { url: `${ZONE}?name=api` });
  expect(result.current.items.map(({ id }) => id)).toEqual(['4', '2']);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useHistory, listChangesRoute, DnsHistoryApiError));

test('unmounting cancels the request', () => expectCancellation(useHistory, listChangesRoute));

test('invalidating the zone refetches neither a change, its diff nor a preview', async () => {
  const { result, queryClient } = await renderApiHook(() => [useChange(3), useDiff(3), useRestore()]);
  expect(result.current).toMatchObject([{ number: 3 }, { items: [{ name: 'mail' }] }, { preview: { number: null } }]);
  const requests = watchRequests();
  await queryClient.invalidateQueries({ queryKey: scopeKeys.zone(SCOPE) });
  expect(requests).toEqual([]);
});

test('a restore sends the revision of its preview, and refetches the history', async () => {
  const { result } = await renderApiHook(() => ({ history: useHistory(), restore: useRestore() }));
  const requests = watchRequests();
  expect(await result.current.restore.apply()).toBe(true);
  expect(await lastWrite(requests)).toEqual({ number: 3, revision: 4 });
  await waitFor(() => expect(requests.at(-1)?.url).toContain(pathOf(listChangesRoute, { zone: 'example.com' })));
});

test('if the zone changed after the preview, a new preview is fetched and nothing is applied', async () => {
  const { result } = await renderApiHook(useRestore);
  const details = [{ field: 'revision', message: 'Changed.' }];
  server.use(intercept(restoreZoneRoute, () => failure('CONFLICT', 'Changed.', details), { once: true }));
  const requests = watchRequests();
  expect(await result.current.apply()).toBe(false);
  expect(requests.map(({ url }) => url.includes('dryRun'))).toEqual([false, true]);
  await waitFor(() => expect(result.current.isRefreshed).toBe(true));
});

test('any other failure of a restore rejects', async () => {
  const { result } = await renderApiHook(useRestore);
  server.use(fails(restoreZoneRoute));
  await expect(result.current.apply()).rejects.toBeInstanceOf(DnsHistoryApiError);
});

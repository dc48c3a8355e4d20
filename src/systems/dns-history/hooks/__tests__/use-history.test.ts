import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { pathOf } from '@contract/route';
import { listChangesRoute } from '@contract/routes/history';
import { scopeKeys } from '@/lib/query/scope';
import { SCOPE, ZONE } from '@/testing/fixtures';
import { watchRequests } from '@/testing/render';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { DnsHistoryApiError } from '../../adapters/dns-history-api';
import { useChange, useDiff, useHistory } from '../use-history';
import { useUndoPlan } from '../use-undo';

const useRestore = () => useUndoPlan(SCOPE, { kind: 'restore', number: 3 }, () => {});

test('lists the changes to the name in the URL', async () => {
  const { result } = await renderApiHook(useHistory, { url: `${ZONE}?name=api` });
  expect(result.current.items.map(({ id }) => id)).toEqual(['4', '2']);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useHistory, listChangesRoute, DnsHistoryApiError));

test('unmounting cancels the request', () => expectCancellation(useHistory, listChangesRoute));

test('invalidating the zone refetches neither a change nor its diff', async () => {
  const { result, queryClient } = await renderApiHook(() => [useChange(3), useDiff(3)]);
  expect(result.current).toMatchObject([{ number: 3 }, { items: [{ name: 'mail' }] }]);
  const requests = watchRequests();
  await queryClient.invalidateQueries({ queryKey: scopeKeys.zone(SCOPE) });
  expect(requests.filter(({ url }) => url.includes('/changes'))).toEqual([]);
});

test('a restore sends the digest of its preview, and refetches the history', async () => {
  const { result } = await renderApiHook(() => ({ history: useHistory(), restore: useRestore() }));
  await waitFor(() => expect(result.current.restore.preview).toBeDefined());
  const requests = watchRequests();
  await result.current.restore.apply();
  expect(requests[0]?.url).toContain(`restore?digest=${result.current.restore.preview?.digest}`);
  await waitFor(() => expect(requests.at(-1)?.url).toContain(pathOf(listChangesRoute, { zone: 'example.com' })));
});

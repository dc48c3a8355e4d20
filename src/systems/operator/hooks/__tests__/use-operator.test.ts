import {
  getNameserverRoute,
  getSecondarySetupRoute,
  listBacklogRoute,
  listForeignZonesRoute,
} from '@contract/routes/operator';
import { waitFor } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { fails } from '@/testing/mock-http';
import { expectCancellation, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { OperatorApiError } from '../../adapters/operator-api';
import { useBacklog, useForeignZones, useNameserver, useSecondarySetup } from '../use-operator';

describe.each([
  ['the nameserver', getNameserverRoute, useNameserver, { state: 'up', version: '4.7.3' }],
  ['the backlog', listBacklogRoute, useBacklog, { items: [{ id: 'example.org', jobs: 2 }] }],
  ['foreign zones', listForeignZonesRoute, () => useForeignZones('legacy'), { items: [{ id: 'legacy.example' }] }],
])('%s', (_, route, hook, expected) => {
  test('returns the data', async () => {
    const { result } = await renderApiHook<unknown>(hook);
    expect(result.current).toMatchObject(expected);
  });

  test('a failure reaches the error boundary', () => expectThrownFailure(hook, route, OperatorApiError));

  test('unmounting cancels the request', () => expectCancellation(hook, route));
});

test('a secondary’s configuration contains the transfer key, so no cache keeps it after unmounting', async () => {
  const { result, queryClient, unmount } = await renderApiHook(useSecondarySetup);
  const { steps } = await result.current.mutateAsync({ software: 'nsd' });
  expect(steps[0]?.file).toBe('/etc/nsd.conf');
  unmount();
  await waitFor(() => expect(queryClient.getMutationCache().getAll()).toEqual([]));
  expect(queryClient.getQueryCache().getAll()).toEqual([]);
});

test('a failure to fetch a secondary’s configuration rejects', async () => {
  const { result } = await renderApiHook(useSecondarySetup, { handlers: [fails(getSecondarySetupRoute)] });
  await expect(result.current.mutateAsync({ software: 'knot' })).rejects.toBeInstanceOf(OperatorApiError);
});

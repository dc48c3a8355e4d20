import { freeNameRoute, listAllOrganizationsRoute, listClaimedNamesRoute } from '@contract/routes/operator-tenants';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import type { Target } from '@/testing/mock-http';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { OperatorTenantsApiError } from '../../adapters/operator-tenants-api';
import { useFreeName } from '../use-free-name';
import { useNameOwner } from '../use-name-owner';
import { useAllOrganizations, useZoneNames } from '../use-tenants';

test('lists the organizations and the zone names that match the search', async () => {
  const { result } = await renderApiHook(() => [useAllOrganizations('glob').items, useZoneNames('old.').items]);
  expect(result.current).toMatchObject([[{ name: 'globex', owners: [] }], [{ name: 'old.example' }]]);
});

const READS: [string, Target, () => unknown][] = [
  ['the organizations', listAllOrganizationsRoute, useAllOrganizations],
  ['the zone names', listClaimedNamesRoute, useZoneNames],
];

test.each(READS)('a failure of %s reaches the error boundary', (_, route, hook) =>
  expectThrownFailure(hook, route, OperatorTenantsApiError),
);

test.each(READS)('unmounting cancels the request for %s', (_, route, hook) => expectCancellation(hook, route));

test('a new owner appears in the list', async () => {
  const { result } = await renderApiHook(() => ({ list: useAllOrganizations(), nameOwner: useNameOwner('globex') }));
  await result.current.nameOwner.mutateAsync({ email: 'engineer@example.com' });
  await waitFor(() => expect(result.current.list.items[1]?.owners).toEqual(['engineer@example.com']));
});

test('a name returns to the list if the API refuses to free it', async () => {
  const { result } = await renderApiHook(() => ({ list: useZoneNames('acme'), free: useFreeName() }));
  await expectRollback({
    write: freeNameRoute,
    mutate: () => result.current.free.mutateAsync(result.current.list.items[0]!),
    read: () => result.current.list.items.map(({ name }) => name),
    optimistic: ['old.example'],
  });
});

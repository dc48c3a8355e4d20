import {
  deleteOperatorAccountRoute,
  getAccountLeftoversRoute,
  getOperatorAccountRoute,
  listOperatorAccountsRoute,
  updateOperatorAccountRoute,
} from '@contract/routes/operator-accounts';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import type { Target } from '@/testing/mock-http';
import { watchRequests } from '@/testing/render';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { OperatorAccountsApiError } from '../../adapters/operator-accounts-api';
import { operatorAccountKeys } from '../../lib/query-keys';
import { useAccount, useAccounts, useLeftovers } from '../use-accounts';
import { useDeleteAccount } from '../use-delete-account';
import { useUpdateAccount } from '../use-update-account';

const id = 'engineer@example.com';
const OWN_ID = 'owner@example.com';

const useWrites = () => ({ update: useUpdateAccount(), remove: useDeleteAccount() });
const renderAccounts = () => renderApiHook(() => ({ list: useAccounts(), account: useAccount(id), ...useWrites() }));

test('lists the accounts that match the search', async () => {
  const { result } = await renderApiHook(() => useAccounts('contr'));
  expect(result.current.items).toMatchObject([{ email: 'contractor@example.com', disabled: true }]);
});

test('reads the tokens and invitations that a person made', async () => {
  const { result } = await renderApiHook(() => useLeftovers(id));
  expect(result.current).toMatchObject({ tokens: [{ name: 'Deploy key' }], invitations: [{ role: 'admin' }] });
});

const READS: [string, Target, () => unknown][] = [
  ['the list', listOperatorAccountsRoute, useAccounts],
  ['an account', getOperatorAccountRoute, () => useAccount(id)],
  ['its leftovers', getAccountLeftoversRoute, () => useLeftovers(id)],
];

test.each(READS)('a failure of %s reaches the error boundary', (_, route, hook) =>
  expectThrownFailure(hook, route, OperatorAccountsApiError),
);

test.each(READS)('unmounting cancels the request for %s', (_, route, hook) => expectCancellation(hook, route));

test('a refused edit is rolled back, in the list and in the account', async () => {
  const { result } = await renderAccounts();
  await expectRollback({
    write: updateOperatorAccountRoute,
    mutate: () => result.current.update.mutateAsync({ id, patch: { disabled: true } }),
    read: () => [result.current.list.items[1]?.disabled, result.current.account.disabled],
    optimistic: [true, true],
  });
});

test('a refused delete is rolled back', async () => {
  const { result } = await renderAccounts();
  await expectRollback({
    write: deleteOperatorAccountRoute,
    mutate: () => result.current.remove.mutateAsync({ id, revokeTokens: true }),
    read: () => result.current.list.items.map(({ name }) => name),
    optimistic: ['contractor', 'owner'],
  });
});

const OWN_REMOVALS: Record<string, (writes: ReturnType<typeof useWrites>) => Promise<unknown>> = {
  'removing your own role': ({ update }) => update.mutateAsync({ id: OWN_ID, patch: { operator: false } }),
  'disabling your own account': ({ update }) => update.mutateAsync({ id: OWN_ID, patch: { disabled: true } }),
  'deleting your own account': ({ remove }) => remove.mutateAsync({ id: OWN_ID, revokeTokens: true }),
};

test.each(Object.entries(OWN_REMOVALS))(
  '%s leaves the page, drops its data and refetches the user',
  async (_, write) => {
    const { result, router, queryClient } = await renderApiHook(useWrites);
    queryClient.setQueryData(operatorAccountKeys.list(), { pages: [], pageParams: [] });
    const requests = watchRequests();
    await write(result.current);
    expect(router.state.location.pathname).toBe('/orgs');
    expect(queryClient.getQueryData(operatorAccountKeys.list())).toBeUndefined();
    await waitFor(() => expect(requests.some(({ url }) => url.endsWith('/api/me'))).toBe(true));
  },
);

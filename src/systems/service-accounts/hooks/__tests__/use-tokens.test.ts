import { listTokensRoute, revokeTokenRoute } from '@contract/routes/service-accounts';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { at } from '@/testing/mock-http';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { ServiceAccountsApiError } from '../../adapters/service-accounts-api';
import { MOCK_SECRET } from '../../mocks';
import { useCreateToken, useRevokeToken, useTokens } from '../use-tokens';

const useList = () => useTokens('Certificates');

async function renderTokens() {
  const rendered = await renderApiHook(() => ({
    list: useList(),
    create: useCreateToken('Certificates'),
    revoke: useRevokeToken('Certificates'),
  }));
  return { ...rendered, names: () => rendered.result.current.list.items.map(({ name }) => name) };
}

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useList, at(listTokensRoute, { id: 'Certificates' }), ServiceAccountsApiError));

test('unmounting cancels the request', () => expectCancellation(useList, at(listTokensRoute, { id: 'Certificates' })));

test('a new token is added to the list, and its secret stays out of the query cache', async () => {
  const { result, names, queryClient } = await renderTokens();
  expect(await result.current.create.mutateAsync({ name: 'Deploys' })).toMatchObject({ token: MOCK_SECRET });
  await waitFor(() => expect(names()).toEqual(['Web servers', 'Old', 'Deploys']));
  expect(JSON.stringify(queryClient.getQueriesData({}))).not.toContain(MOCK_SECRET);
});

test('a refused revocation is rolled back', async () => {
  const { result, names } = await renderTokens();
  await expectRollback({
    write: at(revokeTokenRoute, { id: 'Certificates', tokenId: 'Old' }),
    mutate: () => result.current.revoke.mutateAsync(result.current.list.items[1]!),
    read: names,
    optimistic: ['Web servers'],
  });
});

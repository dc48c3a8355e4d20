import {
  deleteServiceAccountRoute,
  listServiceAccountsRoute,
  updateServiceAccountRoute,
} from '@contract/routes/service-accounts';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { at } from '@/testing/mock-http';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { ServiceAccountsApiError } from '../../adapters/service-accounts-api';
import { useCreateServiceAccount } from '../use-create-service-account';
import { useDeleteServiceAccount } from '../use-delete-service-account';
import { useServiceAccount, useServiceAccounts } from '../use-service-accounts';
import { useUpdateServiceAccount } from '../use-update-service-account';

async function renderServiceAccounts() {
  const rendered = await renderApiHook(() => ({
    list: useServiceAccounts(),
    account: useServiceAccount('Certificates'),
    create: useCreateServiceAccount(),
    update: useUpdateServiceAccount(),
    remove: useDeleteServiceAccount(),
  }));
  return { ...rendered, names: () => rendered.result.current.list.items.map(({ name }) => name) };
}

test('lists the service accounts that match the search', async () => {
  const { result } = await renderApiHook(() => [useServiceAccounts('cert').items, useServiceAccounts('deploy').items]);
  expect(result.current).toMatchObject([[{ name: 'Certificates' }], []]);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useServiceAccounts, listServiceAccountsRoute, ServiceAccountsApiError));

test('unmounting cancels the request', () => expectCancellation(useServiceAccounts, listServiceAccountsRoute));

test('a new service account is added to the list', async () => {
  const { result, names } = await renderServiceAccounts();
  await result.current.create.mutateAsync({ name: 'Deploys' });
  await waitFor(() => expect(names()).toContain('Deploys'));
});

test('a refused edit is rolled back', async () => {
  const { result, names } = await renderServiceAccounts();
  await expectRollback({
    write: at(updateServiceAccountRoute, { id: 'Certificates' }),
    mutate: () =>
      result.current.update.mutateAsync({ serviceAccount: result.current.account, patch: { name: 'ACME' } }),
    read: names,
    optimistic: ['ACME'],
  });
});

test('a refused delete is rolled back', async () => {
  const { result, names } = await renderServiceAccounts();
  await expectRollback({
    write: at(deleteServiceAccountRoute, { id: 'Certificates' }),
    mutate: () => result.current.remove.mutateAsync(result.current.account),
    read: names,
    optimistic: [],
  });
});

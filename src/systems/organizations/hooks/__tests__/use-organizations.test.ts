import {
  deleteOrganizationRoute,
  listOrganizationsRoute,
  updateOrganizationRoute,
} from '@contract/routes/organizations';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { SCOPE } from '@/testing/fixtures';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { OrganizationsApiError } from '../../adapters/organizations-api';
import { organizationKeys } from '../../lib/query-keys';
import { anOrganization } from '../../mocks';
import { useCreateOrganization } from '../use-create-organization';
import { useDeleteOrganization } from '../use-delete-organization';
import { useOrganization, useOrganizations } from '../use-organizations';
import { useUpdateOrganization } from '../use-update-organization';

async function renderOrganizations() {
  const rendered = await renderApiHook(() => ({
    list: useOrganizations(),
    organization: useOrganization(SCOPE),
    create: useCreateOrganization(),
    update: useUpdateOrganization(),
    remove: useDeleteOrganization(),
  }));
  return { ...rendered, names: () => rendered.result.current.list.items.map(({ displayName }) => displayName) };
}

test('lists the organizations that match the search', async () => {
  const { result } = await renderApiHook(() => useOrganizations('sand'));
  expect(result.current.items).toMatchObject([{ name: 'sandbox' }]);
});

test('loads more pages until the list ends', async () => {
  const organizations = Array.from({ length: 250 }, (_, index) => anOrganization({ name: `org-${index}` }));
  const { result } = await renderApiHook(useOrganizations, { data: { organizations } });
  for (const count of [100, 200, 250]) {
    await waitFor(() => expect(result.current.items).toHaveLength(count));
    result.current.loadMore();
  }
  expect(result.current.hasMore).toBe(false);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(useOrganizations, listOrganizationsRoute, OrganizationsApiError));

test('unmounting cancels the request', () => expectCancellation(useOrganizations, listOrganizationsRoute));

test('a new organization is cached, and added to the list', async () => {
  const { result, names, queryClient } = await renderOrganizations();
  const created = await result.current.create.mutateAsync({ name: 'lab', displayName: 'Lab' });
  expect(queryClient.getQueryData(organizationKeys.detail({ org: 'lab' }))).toEqual(created);
  await waitFor(() => expect(names()).toContain('Lab'));
});

test('a refused edit is rolled back, in the list and in the organization', async () => {
  const { result, names } = await renderOrganizations();
  await expectRollback({
    write: updateOrganizationRoute,
    mutate: () =>
      result.current.update.mutateAsync({
        organization: result.current.organization,
        patch: { displayName: 'Renamed' },
      }),
    read: () => [names()[0], result.current.organization.displayName],
    optimistic: ['Renamed', 'Renamed'],
  });
});

test('a refused delete is rolled back', async () => {
  const { result, names } = await renderOrganizations();
  await expectRollback({
    write: deleteOrganizationRoute,
    mutate: () => result.current.remove.mutateAsync(result.current.organization),
    read: names,
    optimistic: ['Sandbox'],
  });
});

test('a refused request to require a second factor is rolled back', async () => {
  const { result } = await renderOrganizations();
  const { organization, update } = result.current;
  await expectRollback({
    write: updateOrganizationRoute,
    mutate: () => update.mutateAsync({ organization, patch: { requireSecondFactor: true } }),
    read: () => result.current.organization.requireSecondFactor,
    optimistic: true,
  });
});

import { deleteRoleRoute, listRolesRoute, updateRoleRoute } from '@contract/routes/roles';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { at } from '@/testing/mock-http';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { IamRolesApiError } from '../../adapters/iam-roles-api';
import { roleFixtures } from '../../mocks';
import { useCreateRole } from '../use-create-role';
import { useDeleteRole } from '../use-delete-role';
import { useAllRoles, useRole, useRoles } from '../use-roles';
import { useUpdateRole } from '../use-update-role';

async function renderRoles() {
  const rendered = await renderApiHook(() => ({
    list: useRoles(),
    role: useRole('auditor'),
    create: useCreateRole(),
    update: useUpdateRole(),
    remove: useDeleteRole(),
  }));
  return { ...rendered, names: () => rendered.result.current.list.items.map(({ name }) => name) };
}

test('lists the roles that match the search', async () => {
  const { result } = await renderApiHook(() => useRoles('audit'));
  expect(result.current.items).toMatchObject([{ name: 'auditor', builtIn: false }]);
});

test('useAllRoles loads every page', async () => {
  const roles = Array.from({ length: 150 }, (_, index) => ({
    ...roleFixtures()[0]!,
    id: `r${index}`,
    name: `r${index}`,
  }));
  const { result } = await renderApiHook(useAllRoles, { data: { roles } });
  await waitFor(() => expect(result.current).toHaveLength(150));
});

test('a failure reaches the error boundary', () => expectThrownFailure(useRoles, listRolesRoute, IamRolesApiError));

test('unmounting cancels the request', () => expectCancellation(useRoles, listRolesRoute));

test('a new role is added to the list', async () => {
  const { result, names } = await renderRoles();
  await result.current.create.mutateAsync({ name: 'mailer', permissions: ['records.write'] });
  await waitFor(() => expect(names()).toContain('mailer'));
});

test('a refused edit is rolled back', async () => {
  const { result } = await renderRoles();
  await expectRollback({
    write: at(updateRoleRoute, { role: 'auditor' }),
    mutate: () =>
      result.current.update.mutateAsync({ role: result.current.role, patch: { permissions: ['zones.read'] } }),
    read: () => result.current.list.items[0]?.permissions,
    optimistic: ['zones.read'],
  });
});

test('a refused delete is rolled back', async () => {
  const { result, names } = await renderRoles();
  await expectRollback({
    write: at(deleteRoleRoute, { role: 'auditor' }),
    mutate: () => result.current.remove.mutateAsync(result.current.role),
    read: names,
    optimistic: ['dns-editor', 'member', 'owner', 'viewer'],
  });
});

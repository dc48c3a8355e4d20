import { deletePolicyRoute, listPoliciesRoute } from '@contract/routes/policies';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG, ZONE } from '@/testing/fixtures';
import { EVERY_READ } from '@/testing/mock-http';
import { hold, watchRequests } from '@/testing/render';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { IamPoliciesApiError } from '../../adapters/iam-policies-api';
import { useCreatePolicy } from '../use-create-policy';
import { useDeletePolicy } from '../use-delete-policy';
import { useExplain, usePolicies } from '../use-policies';
import { useUpdatePolicy } from '../use-update-policy';

const ENGINEER = { kind: 'user', id: 'engineer@example.com' } as const;
const ACME = { kind: 'organization', name: 'acme' } as const;

async function renderPolicies() {
  const rendered = await renderApiHook(() => ({
    list: usePolicies(),
    create: useCreatePolicy(),
    update: useUpdatePolicy(),
    remove: useDeletePolicy(),
  }));
  return { ...rendered, roles: () => rendered.result.current.list.items.map(({ role }) => role) };
}

test.each([
  [ORG, {}],
  [ZONE, { project: 'production', zone: 'example.com' }],
])('at %s, requests the policies of that scope', async (url, scope) => {
  const requests = watchRequests();
  const { result } = await renderApiHook(usePolicies, { url });
  const query = new URL(requests[0]!.url).searchParams;
  expect({ project: query.get('project'), zone: query.get('zone') }).toEqual({ project: null, zone: null, ...scope });
  expect(result.current.items).toHaveLength(3);
});

test('a failure reaches the error boundary', () =>
  expectThrownFailure(usePolicies, listPoliciesRoute, IamPoliciesApiError));

test('unmounting cancels the request', () => expectCancellation(usePolicies, listPoliciesRoute));

test('a new policy is added to the list', async () => {
  const { result, roles } = await renderPolicies();
  await result.current.create.mutateAsync({ role: 'viewer', subjects: [ENGINEER], scope: ACME });
  await waitFor(() => expect(roles()).toContain('viewer'));
});

test('a saved edit shows in the list without waiting for the refetch', async () => {
  const { result, roles } = await renderPolicies();
  hold(EVERY_READ);
  void result.current.update.mutateAsync({ policy: result.current.list.items[1]!, patch: { role: 'viewer' } });
  await waitFor(() => expect(roles()).toEqual(['owner', 'viewer', 'dns-editor']));
});

test('a refused delete is rolled back', async () => {
  const { result, roles } = await renderPolicies();
  await expectRollback({
    write: deletePolicyRoute,
    mutate: () => result.current.remove.mutateAsync(result.current.list.items[0]!),
    read: roles,
    optimistic: ['dns-editor', 'dns-editor'],
  });
});

test('repeating an access check sends a new request', async () => {
  const { result } = await renderApiHook(useExplain);
  const requests = watchRequests();
  const check = () => result.current.mutateAsync({ subject: ENGINEER, permission: 'records.write', scope: ACME });
  expect([await check(), await check()]).toMatchObject([{ allowed: true }, { allowed: true }]);
  expect(requests).toHaveLength(2);
});

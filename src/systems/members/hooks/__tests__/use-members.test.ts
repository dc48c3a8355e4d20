import { getLeftoversRoute, listMembersRoute, removeMemberRoute, updateMemberRoute } from '@contract/routes/members';
import { expect, test } from 'vitest';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { MembersApiError } from '../../adapters/members-api';
import { useDeleteMember } from '../use-delete-member';
import { useLeftovers, useMember, useMembers } from '../use-members';
import { useUpdateMember } from '../use-update-member';

async function renderMembers() {
  const rendered = await renderApiHook(() => ({
    list: useMembers(),
    member: useMember('engineer@example.com'),
    update: useUpdateMember(),
    remove: useDeleteMember(),
  }));
  return { ...rendered, names: () => rendered.result.current.list.items.map(({ name }) => name) };
}

test('lists the members that match the search', async () => {
  const { result } = await renderApiHook(() => useMembers('engin'));
  expect(result.current.items).toMatchObject([{ email: 'engineer@example.com', roles: ['viewer'] }]);
});

test('a failure reaches the error boundary', () => expectThrownFailure(useMembers, listMembersRoute, MembersApiError));

test('unmounting cancels the request', () => expectCancellation(useMembers, listMembersRoute));

test('a refused role change is rolled back', async () => {
  const { result } = await renderMembers();
  await expectRollback({
    write: updateMemberRoute,
    mutate: () => result.current.update.mutateAsync({ member: result.current.member, patch: { role: 'auditor' } }),
    read: () => result.current.list.items[1]?.roles,
    optimistic: ['auditor'],
  });
});

test('a refused removal is rolled back', async () => {
  const { result, names } = await renderMembers();
  await expectRollback({
    write: removeMemberRoute,
    mutate: () => result.current.remove.mutateAsync({ member: result.current.member, revokeTokens: true }),
    read: names,
    optimistic: ['contractor', 'owner'],
  });
});

const useEngineersLeftovers = () => useLeftovers('engineer@example.com');

test('lists the tokens and invitations that a member created', async () => {
  const { result } = await renderApiHook(useEngineersLeftovers);
  expect(result.current).toMatchObject({
    tokens: [{ name: 'Web servers' }, { name: 'Spare' }],
    invitations: [{ role: 'editor' }],
  });
});

test('a failure to list them reaches the error boundary', () =>
  expectThrownFailure(useEngineersLeftovers, getLeftoversRoute, MembersApiError));

test('unmounting cancels the request for them', () => expectCancellation(useEngineersLeftovers, getLeftoversRoute));

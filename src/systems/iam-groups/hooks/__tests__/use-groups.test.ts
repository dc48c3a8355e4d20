import { deleteGroupRoute, listGroupsRoute, updateGroupRoute } from '@contract/routes/groups';
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { expectCancellation, expectRollback, expectThrownFailure, renderApiHook } from '@/testing/render-hook';
import { IamGroupsApiError } from '../../adapters/iam-groups-api';
import { useCreateGroup } from '../use-create-group';
import { useDeleteGroup } from '../use-delete-group';
import { useGroup, useGroupMembers, useGroups, useSetGroupMember } from '../use-groups';
import { useUpdateGroup } from '../use-update-group';

async function renderGroups() {
  const rendered = await renderApiHook(() => ({
    list: useGroups(),
    group: useGroup('On call'),
    create: useCreateGroup(),
    update: useUpdateGroup(),
    remove: useDeleteGroup(),
  }));
  return { ...rendered, names: () => rendered.result.current.list.items.map(({ name }) => name) };
}

test('lists the groups that match the search', async () => {
  const { result } = await renderApiHook(() => [useGroups('night').items, useGroups('mail').items]);
  expect(result.current).toMatchObject([[{ name: 'On call' }], []]);
});

test('a failure reaches the error boundary', () => expectThrownFailure(useGroups, listGroupsRoute, IamGroupsApiError));

test('unmounting cancels the request', () => expectCancellation(useGroups, listGroupsRoute));

test('a new group is added to the list', async () => {
  const { result, names } = await renderGroups();
  await result.current.create.mutateAsync({ name: 'Mail team' });
  await waitFor(() => expect(names()).toContain('Mail team'));
});

test('a refused edit is rolled back', async () => {
  const { result, names } = await renderGroups();
  await expectRollback({
    write: updateGroupRoute,
    mutate: () => result.current.update.mutateAsync({ group: result.current.group, patch: { name: 'Nights' } }),
    read: names,
    optimistic: ['Nights'],
  });
});

test('a refused delete is rolled back', async () => {
  const { result, names } = await renderGroups();
  await expectRollback({
    write: deleteGroupRoute,
    mutate: () => result.current.remove.mutateAsync(result.current.group),
    read: names,
    optimistic: [],
  });
});

test('removing and adding a member refetches the members of the group', async () => {
  const { result } = await renderApiHook(() => ({
    members: useGroupMembers('On call').items,
    set: useSetGroupMember('On call'),
  }));
  const member = result.current.members[0]!;
  await result.current.set.mutateAsync({ member, isMember: false });
  await waitFor(() => expect(result.current.members).toEqual([]));
  await result.current.set.mutateAsync({ member, isMember: true });
  await waitFor(() => expect(result.current.members).toMatchObject([{ name: 'engineer' }]));
});

test('a refused request to follow the provider is rolled back', async () => {
  const { result } = await renderGroups();
  await expectRollback({
    write: updateGroupRoute,
    mutate: () => result.current.update.mutateAsync({ group: result.current.group, patch: { providerGroup: 'ops' } }),
    read: () => result.current.list.items[0]?.providerGroup,
    optimistic: 'ops',
  });
});

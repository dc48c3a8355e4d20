import { removeMemberRoute, updateMemberRoute } from '@contract/routes/members';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG } from '@/testing/fixtures';
import { failure } from '@/testing/mock-http';
import { findButton, findPanel, hold, renderPortal, watchRequests } from '@/testing/render';
import { limitedMail, OPEN_TOKEN } from '../mocks';

test('inviting someone shows the link to copy', async () => {
  const { user } = renderPortal(`${ORG}/members?panel=new`);
  await waitFor(() => expect(screen.getByLabelText('Email')).toHaveFocus());
  await user.keyboard('New@Example.com{Enter}');
  expect(await screen.findByText(new RegExp(`/invitations/${OPEN_TOKEN}$`))).toBeVisible();
  expect(screen.getByText(/only for new@example.com/)).toBeVisible();
});

test('a new role shows at once, and is rolled back with the reason when it is refused', async () => {
  const { user } = renderPortal(`${ORG}/members?panel=edit&id=owner@example.com`);
  await user.selectOptions(await screen.findByLabelText('Role'), 'auditor');
  const patches = hold(updateMemberRoute);
  await user.click(await findButton('Save'));
  await waitFor(() => expect([patches.length, screen.queryAllByTitle('auditor').length]).toEqual([1, 1]));
  patches[0]!.release(failure('CONFLICT', 'An organization must keep an owner.'));
  expect(await screen.findByRole('alert')).toHaveTextContent('must keep an owner');
  expect(screen.queryByTitle('auditor')).toBeNull();
});

test('when no more invitations may be emailed to an address, the panel says to send the link', async () => {
  const { user } = renderPortal(`${ORG}/members?panel=new`, {}, limitedMail());
  await user.type(await screen.findByLabelText('Email'), 'new@example.com{Enter}');
  expect(await screen.findByText(/too many invitation emails/)).toBeVisible();
});

test.each([true, false])('removing a member lists what they created, and sends revokeTokens=%s', async (revokes) => {
  const { user } = renderPortal(`${ORG}/members`);
  await user.click(await findButton('Remove engineer@example.com'));
  const panel = await findPanel();
  const box = await panel.findByRole('checkbox', { name: /Revoke these/ });
  expect(panel.getAllByRole('listitem').map(({ textContent }: HTMLElement) => textContent)).toEqual([
    expect.stringMatching(/Web servers.*Certificates in acme.*Last used yesterday/),
    expect.stringMatching(/Spare.*Never used/),
    expect.stringMatching(/invited@example.com.*acme as editor/),
  ]);
  if (!revokes) await user.click(box);
  const requests = watchRequests();
  await user.click(panel.getByRole('button', { name: 'Remove' }));
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  expect(requests.find(({ method }) => method === 'DELETE')?.url).toContain(`?revokeTokens=${revokes}`);
  expect(screen.queryByText('engineer@example.com')).toBeNull();
});

test('a refused removal shows the reason, and keeps the panel open', async () => {
  const { user } = renderPortal(`${ORG}/members?panel=remove&id=contractor@example.com`);
  await screen.findByText('There are no tokens or open invitations to revoke.');
  const deletes = hold(removeMemberRoute);
  await user.click(await findButton('Remove'));
  await waitFor(() => expect(deletes).toHaveLength(1));
  deletes[0]!.release(failure('CONFLICT', 'An organization must keep an owner.'));
  expect(await (await findPanel()).findByRole('alert')).toHaveTextContent('must keep an owner');
});

test('removing yourself leaves the organization', async () => {
  const { user, router } = renderPortal(`${ORG}/members`);
  await user.click(await findButton('Remove owner@example.com'));
  await user.click(await findButton('Leave'));
  await waitFor(() => expect(router.state.location.href).toBe('/orgs'));
});

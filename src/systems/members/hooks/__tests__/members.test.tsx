import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { signedOut } from '@/systems/session/mocks';
import { ORG } from '@/testing/fixtures';
import { failure } from '@/testing/mock-http';
import { findButton, findConfirmation, hold, renderPortal, watchRequests } from '@/testing/render';
import { OPEN_TOKEN } from '../../mocks';

test('an invitation’s link is shown to be copied', async () => {
  const { user } = renderPortal(`${ORG}/members?panel=new`);
  await waitFor(() => expect(screen.getByLabelText('Email')).toHaveFocus());
  await user.keyboard('New@Example.com{Enter}');
  expect(await screen.findByText(new RegExp(`/invitations/${OPEN_TOKEN}$`))).toBeVisible();
  expect(screen.getByText(/only for new@example.com/)).toBeVisible();
});

test('a link lets its holder sign up on a closed instance, and joins them in the same step', async () => {
  const { user, router } = renderPortal(`/invitations/${OPEN_TOKEN}`, { session: signedOut({ signUp: 'invite' }) });
  await user.type(await screen.findByLabelText('Your name'), 'Invited');
  const requests = watchRequests();
  await user.type(screen.getByLabelText('Password'), 'a good password{Enter}');
  await screen.findByText('Staging');
  expect(await requests[0]!.json()).toMatchObject({ email: 'invited@example.com', invitationToken: OPEN_TOKEN });
  expect(router.state.location.pathname).toBe(`${ORG}/projects`);
});

test('a new role shows at once, and is rolled back with the reason when it is refused', async () => {
  const { user } = renderPortal(`${ORG}/members?panel=edit&id=owner@example.com`);
  await user.selectOptions(await screen.findByLabelText('Role'), 'auditor');
  const patches = hold('patch', 'organizations/acme/members/:id');
  await user.click(await findButton('Save'));
  await waitFor(() => expect([patches.length, screen.queryAllByTitle('auditor').length]).toEqual([1, 1]));
  patches[0]!.release(failure('CONFLICT', 'An organization must keep an owner.'));
  expect(await screen.findByRole('alert')).toHaveTextContent('must keep an owner');
  expect(screen.queryByTitle('auditor')).toBeNull();
});

test('anyone can leave, and then has nothing of the organization in the cache', async () => {
  const { user, queryClient } = renderPortal(`${ORG}/settings`, { permissions: ['organizations.read'] });
  await user.click(await findButton('Leave'));
  await user.click((await findConfirmation()).getByRole('button', { name: 'Leave' }));
  await screen.findByText('Sandbox');
  await waitFor(() => expect(queryClient.getQueriesData({ queryKey: ['org', 'acme'] })).toEqual([]));
});

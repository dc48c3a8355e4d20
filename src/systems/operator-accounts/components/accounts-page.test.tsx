import { getAccountLeftoversRoute, updateOperatorAccountRoute } from '@contract/routes/operator-accounts';
import { getMeRoute } from '@contract/routes/session';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { sessionFixture } from '@/systems/session/mocks';
import { EVERY_READ, fails, failure, intercept, mock, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, findConfirmation, findPanel, lastWrite, renderPortal, watchRequests } from '@/testing/render';

const PAGE = '/operator/accounts';
const panelOf = (name: string): string => `${PAGE}?panel=account&id=${name}@example.com`;
const findRow = (name: RegExp): Promise<HTMLElement> => screen.findByRole('row', { name });

test('each row shows the account’s status, how it signs in, and its last sign-in', async () => {
  renderPortal(PAGE);
  expect(await findRow(/contractor/)).toHaveTextContent(/DisabledUnverifiedPasswordNever$/);
  expect(await findRow(/engineer/)).toHaveTextContent(/engineerSingle sign-on2 days ago$/);
  expect(await findRow(/owner/)).toHaveTextContent(/OperatorPassword and second factor/);
});

test('no account is marked as unverified on an instance that sends no mail', async () => {
  renderPortal(PAGE, { session: sessionFixture({ sendsMail: false }) });
  expect(await findRow(/contractor/)).not.toHaveTextContent('Unverified');
});

test('disabling lists the person’s tokens and invitations and revokes them, and enabling needs no confirmation', async () => {
  const requests = watchRequests();
  const { user } = renderPortal(panelOf('engineer'));
  await user.click(await findButton('Disable'));
  const dialog = await findConfirmation();
  expect(screen.getByRole('alertdialog')).toHaveTextContent(/Deploy key.*friend@example\.com/);
  await user.click(dialog.getByRole('button', { name: 'Disable' }));
  const enable = await findButton('Enable');
  expect(await lastWrite(requests)).toEqual({ disabled: true, revokeTokens: true });
  await user.click(enable);
  await waitFor(() => expect(requests.filter(({ method }) => method === 'PATCH')).toHaveLength(2));
  expect(await lastWrite(requests)).toEqual({ disabled: false });
});

test('deleting asks for the email address, keeps the tokens if the box is unticked, and closes the panel', async () => {
  const requests = watchRequests();
  const { user, router } = renderPortal(`${panelOf('engineer')}&search=example`);
  await user.click(await findButton('Delete'));
  const dialog = await findConfirmation();
  expect(dialog.getByRole('button', { name: 'Delete' })).toHaveAttribute('aria-disabled', 'true');
  await user.click(dialog.getByRole('checkbox', { name: /Revoke these/ }));
  await user.type(dialog.getByRole('textbox'), 'engineer@example.com{Enter}');
  await waitFor(() => expect(router.state.location.search).toEqual({ search: 'example' }));
  await findRow(/owner/);
  expect(screen.queryByRole('row', { name: /engineer/ })).toBeNull();
  expect(requests.find(({ method }) => method === 'DELETE')?.url).toMatch(/\?revokeTokens=false$/);
});

test('an account cannot be disabled while its tokens fail to load', async () => {
  const { user } = renderPortal(panelOf('engineer'), {}, fails(getAccountLeftoversRoute));
  await user.click(await findButton('Disable'));
  expect(await (await findPanel()).findByText(MOCK_REQUEST_ID)).toBeVisible();
  expect(screen.queryByRole('alertdialog')).toBeNull();
});

test('the dialog shows why the API refused to disable an account', async () => {
  const refuse = intercept(updateOperatorAccountRoute, () => failure('CONFLICT', 'The portal must keep an operator.'));
  const { user } = renderPortal(panelOf('owner'), {}, refuse);
  await user.click(await findButton('Disable'));
  const dialog = await findConfirmation();
  expect(dialog.getByText('This is your own account.')).toBeVisible();
  await user.click(dialog.getByRole('button', { name: 'Disable' }));
  expect(await dialog.findByRole('alert')).toHaveTextContent('The portal must keep an operator.');
});

test('making an operator asks first', async () => {
  const requests = watchRequests();
  const { user } = renderPortal(panelOf('engineer'));
  await user.click(await findButton('Make operator'));
  await user.click((await findConfirmation()).getByRole('button', { name: 'Make operator' }));
  await findButton('Remove as operator');
  expect(await lastWrite(requests)).toEqual({ operator: true });
});

test('an operator who removes their own role leaves the page, and loses the sidebar’s links', async () => {
  const { user, router } = renderPortal(panelOf('owner'));
  await user.click(await findButton('Remove as operator'));
  const dialog = await findConfirmation();
  expect(screen.getByText('Zone names')).toBeInTheDocument();
  const email = 'owner@example.com';
  server.use(mock(getMeRoute, () => ({ id: email, email, name: 'owner', operator: false })));
  await user.click(dialog.getByRole('button', { name: 'Remove as operator' }));
  await waitFor(() => expect(screen.queryByText('Zone names')).toBeNull());
  expect(router.state.location.pathname).toBe('/orgs');
});

test('an operator who disables their own account is asked to sign in', async () => {
  const { user } = renderPortal(panelOf('owner'));
  await user.click(await findButton('Disable'));
  const dialog = await findConfirmation();
  server.use(intercept(EVERY_READ, () => failure('UNAUTHORIZED', 'Sign in to continue.')));
  await user.click(dialog.getByRole('button', { name: 'Disable' }));
  expect(await screen.findByLabelText('Password')).toBeInTheDocument();
});

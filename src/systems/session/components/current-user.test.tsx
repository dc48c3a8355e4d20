import { listOrganizationsRoute } from '@contract/routes/organizations';
import { createProjectRoute, listProjectsRoute } from '@contract/routes/projects';
import { getInstanceRoute } from '@contract/routes/session';
import { act, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { organizationKeys } from '@/systems/organizations';
import { ORG } from '@/testing/fixtures';
import { fails, failure, intercept } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, findConfirmation, hold, renderPortal } from '@/testing/render';
import { signInApi } from '../adapters/sign-in-api';
import { sessionKeys } from '../lib/query-keys';
import { PROVIDER_ONLY, sessionFixture } from '../mocks';

test('when another tab signs in as someone else, the previous user’s data is dropped', async () => {
  const { queryClient } = renderPortal('/orgs');
  await screen.findByText('Acme Inc.');
  expect(queryClient.getQueryData(organizationKeys.list())).toBeDefined();
  await signInApi.signIn({ email: 'other@example.com', password: 'a good password' });
  hold(listOrganizationsRoute);
  await act(() => queryClient.refetchQueries({ queryKey: sessionKeys.user }));
  await waitFor(() => expect(queryClient.getQueryData(organizationKeys.list())).toBeUndefined());
});

test('unsaved input is kept when the session expires', async () => {
  const { user } = renderPortal(`${ORG}/projects?panel=new`);
  server.use(
    intercept(createProjectRoute, () => failure('UNAUTHORIZED', 'Sign in to continue.'), {
      once: true,
    }),
  );
  await user.type(await screen.findByLabelText('Name'), 'typed{Enter}');
  await user.type((await findConfirmation()).getByLabelText('Password'), 'a good password{Enter}');
  await waitFor(() => expect(screen.queryByRole('alertdialog')).toBeNull());

  expect(screen.getByLabelText('Name')).toHaveValue('typed');
  await user.click(await findButton('Create project'));
  expect(await screen.findByText('No zones yet')).toBeVisible();
});

const expired = () => intercept(listProjectsRoute, () => failure('UNAUTHORIZED', 'Sign in to continue.'));

test('with passwords turned off, an expired session offers the provider, and a password only on request', async () => {
  const { user } = renderPortal(`${ORG}/projects`, { session: sessionFixture(PROVIDER_ONLY) }, expired());
  const dialog = await findConfirmation();
  expect(dialog.getByRole('link', { name: 'Use Example ID in a new tab' })).toBeVisible();
  expect(dialog.queryByLabelText('Password')).toBeNull();
  await user.click(dialog.getByRole('button', { name: 'Sign in with a password' }));
  expect(dialog.getByLabelText('Password')).toBeVisible();
});

test('an expired session offers a password if the settings of the instance cannot be loaded', async () => {
  renderPortal(`${ORG}/projects`, {}, expired(), fails(getInstanceRoute));
  expect((await findConfirmation()).getByLabelText('Password')).toBeVisible();
});

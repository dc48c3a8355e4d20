import { act, screen, waitFor } from '@testing-library/react';
import { http } from 'msw';
import { expect, test } from 'vitest';
import { ORG, ZONE } from '@/testing/fixtures';
import { failure, route } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, findConfirmation, hold, renderPortal } from '@/testing/render';
import { sessionApi } from '../../adapters/session-api';
import { sessionKeys } from '../../lib/query-keys';
import { signedOut } from '../../mocks';

async function signIn(user: ReturnType<typeof renderPortal>['user'], email = 'owner@example.com') {
  await user.type(await screen.findByLabelText('Email'), email);
  await user.type(screen.getByLabelText('Password'), 'a good password{Enter}');
}

test('a visitor returns to the link after signing in', async () => {
  const { user, router } = renderPortal(`${ZONE}/records?type=MX`, { session: signedOut() });
  await signIn(user);
  await findButton('Edit @ MX');
  expect(router.state.location.href).toBe(`${ZONE}/records?type=MX`);
  expect(screen.queryByRole('alertdialog')).toBeNull();
});

test.each(['https://evil.example', '//evil.example', '/\\evil.example', '/\t/evil.example', 'javascript:alert(1)'])(
  'signing in never leads on to %j',
  async (next) => {
    const { user, router } = renderPortal(`/sign-in?next=${encodeURIComponent(next)}`, { session: signedOut() });
    await signIn(user);
    await screen.findByText('Acme Inc.');
    expect(router.state.location.href).toBe('/orgs');
  },
);

test('after signing out, the next person sees nothing of the last', async () => {
  const { user, queryClient } = renderPortal('/orgs');
  await screen.findByText('Acme Inc.');
  await user.click(await findButton('Sign out'));
  await screen.findByLabelText('Password');
  await waitFor(() =>
    expect(
      queryClient
        .getQueryCache()
        .getAll()
        .map(({ queryKey }) => queryKey),
    ).toEqual([sessionKeys.instance]),
  );

  hold('get', 'organizations');
  await signIn(user, 'other@example.com');
  await screen.findByText('other');
  expect(screen.queryByText('Acme Inc.')).toBeNull();
});

test('when another tab signs in as someone else, the first person’s data goes', async () => {
  const { queryClient } = renderPortal('/orgs');
  await screen.findByText('Acme Inc.');
  await sessionApi.signIn({ email: 'other@example.com', password: 'a good password' });
  hold('get', 'organizations');
  await act(() => queryClient.refetchQueries({ queryKey: sessionKeys.user }));
  await waitFor(() => expect(queryClient.getQueryData(['organizations', ''])).toBeUndefined());
});

test('what was typed survives an expired session', async () => {
  const { user } = renderPortal(`${ORG}/projects?panel=new`);
  server.use(
    http.post(route('organizations/:org/projects'), () => failure('UNAUTHORIZED', 'Sign in to continue.'), {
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

import { signInRoute } from '@contract/routes/auth';
import { listOrganizationsRoute } from '@contract/routes/organizations';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ZONE } from '@/testing/fixtures';
import { failure, intercept } from '@/testing/mock-http';
import { findButton, hold, renderPortal } from '@/testing/render';
import { sessionKeys } from '../lib/query-keys';
import { DISABLED_EMAIL, PROVIDER_ONLY, signedOut } from '../mocks';

async function signIn(user: ReturnType<typeof renderPortal>['user'], email = 'owner@example.com') {
  await user.type(await screen.findByLabelText('Email'), email);
  await user.type(screen.getByLabelText('Password'), 'a good password{Enter}');
}

test('a visitor returns to the requested URL after signing in', async () => {
  const { user, router } = renderPortal(`${ZONE}/records?type=MX`, { session: signedOut() });
  await signIn(user);
  await findButton('Edit @ MX');
  expect(router.state.location.href).toBe(`${ZONE}/records?type=MX`);
  expect(screen.queryByRole('alertdialog')).toBeNull();
});

test.each(['https://evil.example', '//evil.example', '/\\evil.example', '/\t/evil.example', 'javascript:alert(1)'])(
  'signing in never redirects to %j',
  async (next) => {
    const { user, router } = renderPortal(`/sign-in?next=${encodeURIComponent(next)}`, { session: signedOut() });
    await signIn(user);
    await screen.findByText('Acme Inc.');
    expect(router.state.location.href).toBe('/orgs');
  },
);

test('after signing out, the next user sees none of the previous user’s data', async () => {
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

  hold(listOrganizationsRoute);
  await signIn(user, 'other@example.com');
  await screen.findByText('other');
  expect(screen.queryByText('Acme Inc.')).toBeNull();
});

test('with passwords turned off, the provider comes first, and the password form is shown only on request', async () => {
  const { user } = renderPortal('/sign-in', { session: signedOut(PROVIDER_ONLY) });
  expect(await findButton('Continue with Example ID')).toBe(screen.getAllByRole('button')[0]);
  expect(screen.queryByLabelText('Password')).toBeNull();
  await user.click(await findButton('Sign in with a password'));
  expect(screen.getByLabelText('Email')).toHaveFocus();
  expect(screen.queryByText('Forgot your password?')).toBeNull();
  await signIn(user);
  expect(await screen.findByText('Acme Inc.')).toBeVisible();
});

test('a disabled account is refused at the email field', async () => {
  const { user } = renderPortal('/sign-in', { session: signedOut() });
  await signIn(user, DISABLED_EMAIL);
  await waitFor(() => expect(screen.getByLabelText('Email')).toHaveAccessibleDescription(/account is disabled/));
});

test('an account that may not use a password is not told to ask an organization’s owner', async () => {
  const refusal = intercept(signInRoute, () => failure('FORBIDDEN', 'Passwords are turned off here.'));
  const { user } = renderPortal('/sign-in', { session: signedOut(PROVIDER_ONLY) }, refusal);
  await user.click(await findButton('Sign in with a password'));
  await signIn(user);
  expect(await screen.findByText('Passwords are turned off here.')).toBeVisible();
  expect(screen.queryByText(/owner or admin/)).toBeNull();
});

test.each([
  ['account_disabled', 'account is disabled'],
  ['provider_unreachable', 'cannot reach the provider'],
  ['email_not_verified', 'OIDC_TRUST_EMAIL'],
  ['unable_to_link_account', 'OIDC_TRUST_EMAIL'],
])('the error code %s is explained', async (code, message) => {
  renderPortal(`/sign-in?error=${code}`, { session: signedOut(PROVIDER_ONLY) });
  expect(await screen.findByRole('alert')).toHaveTextContent(message);
});

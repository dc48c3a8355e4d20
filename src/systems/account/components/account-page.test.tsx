import { endSignInRoute } from '@contract/routes/account';
import { verifyTotpRoute } from '@contract/routes/auth';
import { screen, waitFor } from '@testing-library/react';
import { HttpResponse } from 'msw';
import { expect, test } from 'vitest';
import { PROVIDER_ONLY, sessionFixture } from '@/systems/session/mocks';
import { at, failure, intercept } from '@/testing/mock-http';
import { findButton, hold, renderPortal } from '@/testing/render';
import { accountFixture } from '../mocks';

test('a wrong confirmation code shows an error at its field, and is not treated as an expired session', async () => {
  const wrong = () => HttpResponse.json({ code: 'INVALID_CODE', message: 'Invalid code' }, { status: 401 });
  const { user } = renderPortal('/account?panel=two-factor', {}, intercept(verifyTotpRoute, wrong, { once: true }));
  await user.type(await screen.findByLabelText('Your password'), 'a good password{Enter}');
  await waitFor(() => expect(screen.getByLabelText('Code')).toHaveFocus());
  await user.keyboard('123 456{Enter}');
  await waitFor(() => expect(screen.getByLabelText('Code')).toHaveAccessibleDescription(/This code is wrong/));
  await user.keyboard('{Enter}');
  expect(await screen.findByText(/aB3dE-fG5hI/)).toBeVisible();
  expect(screen.queryByRole('alertdialog')).toBeNull();
});

test('an ended sign-in disappears at once, and reappears if the request fails', async () => {
  const { user } = renderPortal('/account');
  const deletes = hold(at(endSignInRoute, { signIn: 'there' }));
  await user.click(await findButton('End the sign-in of Firefox on Windows'));
  await waitFor(() => expect([deletes.length, screen.queryByText('Firefox on Windows')]).toEqual([1, null]));
  deletes[0]!.release(failure('INTERNAL_ERROR', 'Broken.'));
  expect(await screen.findByText('Firefox on Windows')).toBeVisible();
  expect(await screen.findByText('Broken.')).toBeInTheDocument();
});

const account = accountFixture({ isVerified: false });

test('an expired verification link offers a new one, and is not shown as a failure of single sign-on', async () => {
  const session = sessionFixture({ singleSignOn: 'Example ID' });
  const { user } = renderPortal('/account?error=TOKEN_EXPIRED', { account, session });
  expect(await screen.findByText('The verification link has expired')).toBeVisible();
  expect(screen.queryByText('Single sign-on did not work')).toBeNull();
  await user.click(await findButton('Send the link again'));
  expect(await screen.findByText('A new link has been sent')).toBeVisible();
});

test.each([
  ['the address is verified', {}],
  ['the instance sends no email', { account, session: sessionFixture({ sendsMail: false }) }],
])('no verification link is offered if %s', async (_, data) => {
  renderPortal('/account', data);
  await findButton('Change password');
  expect(screen.queryByText('Send the link again')).toBeNull();
});

test('with passwords turned off, the password settings are shown only on request', async () => {
  const { user } = renderPortal('/account', { session: sessionFixture(PROVIDER_ONLY) });
  const reveal = await findButton('Password settings');
  expect(screen.queryByText('Change password')).toBeNull();
  await user.click(reveal);
  expect(await findButton('Change password')).toBeVisible();
});

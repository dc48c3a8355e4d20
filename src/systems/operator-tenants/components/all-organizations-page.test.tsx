import { nameOwnerRoute } from '@contract/routes/operator-tenants';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { at, failure, intercept } from '@/testing/mock-http';
import { findButton, findPanel, renderPortal } from '@/testing/render';

const PAGE = '/operator/organizations';

test('only an organization without an owner is marked, and naming one removes the mark', async () => {
  const { user } = renderPortal(PAGE);
  expect(await screen.findByRole('row', { name: /acme/ })).toHaveTextContent(/acmeowner@example\.com31/);
  expect(screen.getByRole('row', { name: /globex/ })).toHaveTextContent('No owner can sign in');
  await user.click(await findButton(/Name an owner/));
  await user.type(await (await findPanel()).findByLabelText('Email'), 'engineer@example.com{Enter}');
  await waitFor(() => expect(screen.getByRole('row', { name: /globex/ })).toHaveTextContent('engineer@example.com'));
  expect(screen.queryByText('No owner can sign in')).toBeNull();
});

test('an address that the API refuses is shown at its field', async () => {
  const message = 'No account with this email address can sign in.';
  const refuse = intercept(at(nameOwnerRoute, { org: 'globex' }), () =>
    failure('VALIDATION_ERROR', message, [{ field: 'email', message }]),
  );
  const { user } = renderPortal(`${PAGE}?panel=owner&id=globex`, {}, refuse);
  const email = await (await findPanel()).findByLabelText('Email');
  await user.type(email, 'nobody@example.com{Enter}');
  await waitFor(() => expect(email).toHaveAccessibleDescription(/No account with this email address/));
});

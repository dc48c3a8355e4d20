import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ZONE } from '@/testing/fixtures';
import { findButton, renderPortal } from '@/testing/render';
import { MOCK_SECRET } from '../mocks';

test('a token for certificates is created in one step from the zone’s Access tab', async () => {
  const { user } = renderPortal(`${ZONE}/access`);
  await user.click(await findButton('Token for certificates'));
  await user.click(await findButton('Create token'));
  expect(await screen.findByText(MOCK_SECRET)).toBeVisible();
});

test('Escape does not close a token that is shown only once', async () => {
  const { user } = renderPortal(`${ZONE}/access`);
  await user.click(await findButton('Token for certificates'));
  await user.click(await findButton('Create token'));
  await screen.findByText('Copy the token now');
  await user.keyboard('{Escape}');
  await user.click(await findButton('Done'));
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
});

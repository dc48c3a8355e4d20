import { screen, waitFor, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG } from '@/testing/fixtures';
import { findButton, renderPortal } from '@/testing/render';

test('a new group leads on to its members, who can be added and removed', async () => {
  const { user } = renderPortal(`${ORG}/groups?panel=new`);
  await user.type(await screen.findByLabelText('Name'), 'Mail team{Enter}');
  await user.click(await findButton('Add engineer@example.com'));
  const inside = within(await screen.findByRole('region', { name: 'In Mail team' }));
  await user.click(await inside.findByRole('button', { name: 'Remove engineer@example.com' }));
  await waitFor(() => expect(inside.getByText('Nobody yet.')).toBeVisible());
});

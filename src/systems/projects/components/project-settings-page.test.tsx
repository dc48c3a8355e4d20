import { deleteProjectRoute } from '@contract/routes/projects';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { PROJECT } from '@/testing/fixtures';
import { failure } from '@/testing/mock-http';
import { findButton, findConfirmation, hold, renderPortal } from '@/testing/render';

test('an edit is saved from the settings page', async () => {
  const { user } = renderPortal(`${PROJECT}/settings`);
  await user.click(await findButton('Edit'));
  await user.type(await screen.findByLabelText('Display name'), ' <b>EU</b>{Enter}');
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  expect(screen.getByText('Production <b>EU</b>')).toBeVisible();
});

test('a refused delete shows the reason, and stays on the settings page', async () => {
  const { user, router } = renderPortal(`${PROJECT}/settings`);
  const deletes = hold(deleteProjectRoute);
  await user.click(await findButton('Delete project'));
  await user.type((await findConfirmation()).getByRole('textbox'), 'production{Enter}');
  await waitFor(() => expect(deletes).toHaveLength(1));
  deletes[0]!.release(failure('FORBIDDEN', 'You need the permission zones.delete to do this.'));
  expect(await screen.findByText(/zones\.delete/)).toBeVisible();
  expect(router.state.location.pathname).toBe(`${PROJECT}/settings`);
});

import { listProjectsRoute } from '@contract/routes/projects';
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG, READ_ONLY } from '@/testing/fixtures';
import { at } from '@/testing/mock-http';
import { findButton, hold, renderPortal } from '@/testing/render';

test('one organization’s projects never show under another, not even while it loads', async () => {
  const { user } = renderPortal(`${ORG}/projects`);
  await screen.findByText('Staging');
  const lists = hold(at(listProjectsRoute, { org: 'sandbox' }));
  await user.click(await findButton('Switch organization'));
  await user.click(await screen.findByRole('menuitem', { name: 'Sandbox' }));
  await screen.findByRole('heading', { name: 'Overview' });
  await user.click(screen.getByRole('link', { name: 'Projects' }));
  await screen.findByRole('status', { name: 'Loading' });
  expect(screen.queryByRole('link', { name: 'Staging' })).toBeNull();

  lists[0]!.release();
  expect(await screen.findByText('Experiments')).toBeVisible();
  expect(screen.queryByText('Staging')).toBeNull();
});

test('an action that is not allowed is disabled, and names the permission', async () => {
  const { user } = renderPortal(`${ORG}/projects`, { permissions: READ_ONLY });
  const button = await findButton('New project');
  expect(button).toHaveAttribute('aria-disabled', 'true');
  await user.click(button);
  expect(await screen.findByText('You need the permission projects.write.')).toBeInTheDocument();
  expect(screen.queryByRole('dialog')).toBeNull();
});

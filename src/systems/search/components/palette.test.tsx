import { findPlacesRoute, findRecordsRoute } from '@contract/routes/search';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG, READ_ONLY, ZONE } from '@/testing/fixtures';
import type { MockOptions } from '@/testing/mock-api';
import { findButton, hold, renderPortal } from '@/testing/render';

async function openPalette(typed: string, data?: MockOptions) {
  const portal = renderPortal(`${ZONE}/records`, data);
  await findButton('Edit @ MX');
  await portal.user.keyboard(`{Control>}k{/Control}${typed}`);
  await waitFor(() => expect(screen.getByLabelText('Search or run a command')).toHaveFocus());
  return portal;
}

const findOption = (name: RegExp) => screen.findByRole('option', { name });

test.each([
  ['add rec', /Add record/, `${ZONE}/records?panel=new`],
  ['zone settings', /Settings/, `${ZONE}/settings`],
  ['staging', /Staging/, `${ORG}/projects/staging/zones`],
  ['192.0.2.20', /api.example.com A/, `${ZONE}/records?search=api.example.com&type=A`],
])('typing “%s” and pressing Enter opens the first result', async (typed, option, href) => {
  const { user, router } = await openPalette(typed);
  await waitFor(async () => expect(await findOption(option)).toHaveAttribute('data-highlighted'));
  await user.keyboard('{Enter}');
  await waitFor(() => expect(router.state.location.href).toBe(href));
  expect(screen.queryByLabelText('Search or run a command')).toBeNull();
});

test('an action that is not allowed says why, and does not run', async () => {
  const { user, router } = await openPalette('add rec', { permissions: READ_ONLY });
  await user.click(await findOption(/Add record You need the permission records.write/));
  expect(router.state.location.searchStr).toBe('');
});

test('results of the previous search are hidden while the next search loads', async () => {
  const { user } = await openPalette('192.0.2.20');
  await findOption(/api.example.com/);
  hold(findPlacesRoute, findRecordsRoute);
  await user.keyboard('0');
  expect(screen.queryByRole('option', { name: /api.example.com/ })).toBeNull();
});

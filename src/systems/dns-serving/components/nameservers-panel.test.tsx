import { listZoneServersRoute } from '@contract/routes/nameservers';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ZONE } from '@/testing/fixtures';
import { mock } from '@/testing/mock-http';
import { findButton, findPanel, renderPortal } from '@/testing/render';
import { PRIMARY, SECONDARY } from '../mocks';
import type { ZoneServer } from '../types';

test.each(['records', 'history', 'health', 'settings'])('the badge opens the panel on the %s page', async (page) => {
  const { user, router } = renderPortal(`${ZONE}/${page}`);
  await user.click(await findButton('Live'));
  const panel = await findPanel();
  const [primary, secondary] = await panel.findAllByRole('listitem');
  expect(primary).toHaveTextContent(/^Current.*Serial 2026010100$/);
  expect(secondary).toHaveTextContent(/^Behind.*Serial 2026010099$/);
  expect(panel.getByText(/tell the portal’s operator/)).toBeVisible();
  await user.click(panel.getByRole('button', { name: 'Close' }));
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  expect(router.state.location.href).toBe(`${ZONE}/${page}`);
});

test.each<[string, ZoneServer[], RegExp]>([
  ['there is no nameserver', [], /No nameserver is connected/],
  ['a nameserver lacks the zone', [{ ...SECONDARY, serial: null, state: 'behind' }], /Does not have the zone/],
  ['a nameserver does not answer', [{ ...PRIMARY, serial: null, state: 'unreachable' }], /No answer/],
])('the panel says when %s', async (_, servers, text) => {
  const handler = mock(listZoneServersRoute, () => ({ items: servers, nextCursor: null }));
  renderPortal(`${ZONE}/records?panel=nameservers`, {}, handler);
  expect(await (await findPanel()).findByText(text)).toBeVisible();
});

import { getZoneRoute } from '@contract/routes/zones';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { PROJECT, ZONE } from '@/testing/fixtures';
import { mock } from '@/testing/mock-http';
import { renderPortal } from '@/testing/render';
import { aZone } from '../mocks';

test('a pending zone is polled until it is live', async () => {
  const pending = mock(getZoneRoute, () => aZone({ publication: { state: 'pending' } }), { once: true });
  renderPortal(`${ZONE}/records`, {}, pending);
  const state = await screen.findByRole('status', { name: 'Publication' });
  expect(state).toHaveTextContent('Publishing');
  await waitFor(() => expect(state).toHaveTextContent('Live'));
});

test('a zone is never shown under another organization', async () => {
  const { router } = renderPortal('/orgs/sandbox/projects/production/zones/example.com/records');
  await screen.findByRole('heading', { name: 'example.com' });
  expect(router.state.location.pathname).toBe(`${ZONE}/records`);
});

test('an international name is shown in both Unicode and ASCII', async () => {
  renderPortal(`${PROJECT}/zones/xn--bcher-kva.example/records`);
  expect(await screen.findByRole('heading', { name: 'bücher.example' })).toBeVisible();
  expect(screen.getByText('xn--bcher-kva.example')).toBeVisible();
});

test.each([
  [1, 'Live on 1 of 2'],
  [2, 'Live'],
])('with %i of 2 nameservers current, the badge says “%s”', async (current, label) => {
  const zones = [aZone({ publication: { state: 'live', servers: { current, total: 2 } } })];
  renderPortal(`${ZONE}/records`, { zones });
  expect((await screen.findByRole('status', { name: 'Publication' })).textContent).toBe(label);
});

test('the notice counts the record sets that PowerDNS refused', async () => {
  const zones = [aZone({ publication: { state: 'failed', error: 'Bad value.', refused: 2 } })];
  renderPortal(`${ZONE}/records`, { zones });
  expect(await screen.findByText('2 record sets saved, but not served')).toBeVisible();
});

import { screen, waitFor } from '@testing-library/react';
import { http } from 'msw';
import { expect, test } from 'vitest';
import { PROJECT, ZONE } from '@/testing/fixtures';
import { reply, route } from '@/testing/mock-http';
import { findButton, findConfirmation, renderPortal } from '@/testing/render';
import { zoneSchema } from '../../lib/dns-zones-schemas';
import { aZone } from '../../mocks';

test('a block of addresses becomes a reverse zone, with its slash kept in one segment', async () => {
  const { user, router } = renderPortal(`${PROJECT}/zones?panel=new`);
  const name = await screen.findByLabelText('Domain name');
  await user.type(name, '192.0.2.64/26');
  expect(name).toHaveAccessibleDescription('The zone will be 64/26.2.0.192.in-addr.arpa');
  await user.keyboard('{Enter}');
  await screen.findByRole('heading', { name: '64/26.2.0.192.in-addr.arpa' });
  expect(router.state.location.href).toBe(`${PROJECT}/zones/64%2F26.2.0.192.in-addr.arpa/records`);
});

test('a pending zone is watched until it is live', async () => {
  const pending = http.get(
    route('zones/:zone'),
    () => reply(zoneSchema, aZone({ publication: { state: 'pending' } })),
    { once: true },
  );
  renderPortal(`${ZONE}/records`, {}, pending);
  const state = await screen.findByRole('status', { name: 'Publication' });
  expect(state).toHaveTextContent('Pending');
  await waitFor(() => expect(state).toHaveTextContent('Live'));
});

test('a zone is never shown under another organization', async () => {
  const { router } = renderPortal('/orgs/sandbox/projects/production/zones/example.com/records');
  await screen.findByRole('heading', { name: 'example.com' });
  expect(router.state.location.pathname).toBe(`${ZONE}/records`);
});

test('an international name shows in Unicode, with its ASCII form at hand', async () => {
  renderPortal(`${PROJECT}/zones/xn--bcher-kva.example/records`);
  expect(await screen.findByRole('heading', { name: 'bücher.example' })).toBeVisible();
  expect(screen.getByText('xn--bcher-kva.example')).toBeVisible();
});

test('deleting a zone says what goes with it', async () => {
  const { user } = renderPortal(`${ZONE}/settings`);
  await user.click(await findButton('Delete zone'));
  const dialog = await findConfirmation();
  expect(dialog.getByText(/22 records/)).toBeVisible();
  await user.type(dialog.getByRole('textbox'), 'example.com{Enter}');
  await screen.findByRole('link', { name: 'example.org' });
  expect(screen.queryByRole('link', { name: 'example.com' })).toBeNull();
});

import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { createZoneRoute } from '@contract/routes/new-zone';
import { PROJECT } from '@/testing/fixtures';
import { fails, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, findConfirmation, renderPortal, watchRequests } from '@/testing/render';

async function submitZone(name: string) {
  const { user } = renderPortal(`${PROJECT}/zones?panel=new`);
  const requests = watchRequests();
  await user.type(await screen.findByLabelText('Domain name'), `${name}{Enter}`);
  const posts = () => requests.filter(({ method }) => method === 'POST').map(({ url }) => new URL(url).search);
  return { user, posts };
}

test('a CIDR block becomes a reverse zone, and its slash is encoded in the URL', async () => {
  const { user, router } = renderPortal(`${PROJECT}/zones?panel=new`, { zones: [] });
  const name = await screen.findByLabelText('Domain name');
  await user.type(name, '192.0.2.64/26');
  expect(name).toHaveAccessibleDescription('The zone will be 64/26.2.0.192.in-addr.arpa');
  await user.keyboard('{Enter}');
  await screen.findByRole('heading', { name: '64/26.2.0.192.in-addr.arpa' });
  expect(router.state.location.href).toBe(`${PROJECT}/zones/64%2F26.2.0.192.in-addr.arpa/records`);
});

test('a subzone is created only after the changes to both zones are confirmed', async () => {
  const { user, posts } = await submitZone('dev.example.com');
  const confirm = await findButton('Create zone and apply');
  expect(screen.getByRole('region', { name: 'Changes in dev.example.com' })).toHaveTextContent('192.0.2.7');
  expect(screen.getByRole('heading', { name: 'In example.com 1 added, 1 removed' })).toBeVisible();
  expect(posts()).toEqual(['?dryRun=true']);
  await user.click(confirm);
  await screen.findByRole('heading', { name: 'dev.example.com' });
  expect(posts()).toEqual(['?dryRun=true', expect.stringContaining('?digest=')]);
});

test('going back from the preview keeps the name, and closing then asks before discarding it', async () => {
  const { user } = await submitZone('dev.example.com');
  await user.click(await findButton('Back'));
  expect(await screen.findByLabelText('Domain name')).toHaveValue('dev.example.com');
  await user.click(await findButton('Cancel'));
  expect((await findConfirmation()).getByText('Discard your changes?')).toBeVisible();
});

test('a failure to create a subzone is shown with its preview', async () => {
  const { user } = await submitZone('dev.example.com');
  const confirm = await findButton('Create zone and apply');
  server.use(fails(createZoneRoute));
  await user.click(confirm);
  expect(await screen.findByText(MOCK_REQUEST_ID)).toBeVisible();
  expect(screen.getByRole('region', { name: 'Changes in example.com' })).toBeVisible();
});

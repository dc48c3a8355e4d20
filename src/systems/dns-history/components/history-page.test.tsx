import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { restoreZoneRoute, revertChangeRoute } from '@contract/routes/history';
import { isOutdatedOnce } from '@/systems/dns-plans/mocks';
import { ZONE } from '@/testing/fixtures';
import { at, failure, intercept } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { changeFixtures } from '../mocks';

test('a record’s row links to the history of its name', async () => {
  const { user } = renderPortal(`${ZONE}/records`);
  await user.click(await findButton('api'));
  await user.click(await screen.findByRole('link', { name: 'Changes to this name' }));
  expect((await screen.findAllByRole('link', { name: /^Change \d/ })).map((link) => link.textContent)).toEqual([
    'Change 4',
    'Change 2',
  ]);
});

test('a restore is previewed, and shown again if the zone changes before it is applied', async () => {
  const { user } = renderPortal(`${ZONE}/history?panel=change&id=3`);
  await user.click(await findButton('Restore to this change'));
  await screen.findByText('192.0.2.19');
  server.use(...isOutdatedOnce(restoreZoneRoute));
  await user.click(await findButton('Restore'));
  await screen.findByText(/^Something changed after the preview/);

  const requests = watchRequests();
  await user.click(await findButton('Restore'));
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  expect(await lastWrite(requests)).toEqual({ number: 3 });
});

test('a refused revert names the sets that block it', async () => {
  const refuse = intercept(at(revertChangeRoute, { number: '2' }), () =>
    failure('CONFLICT', 'This cannot be reverted, because of later changes to api A.'),
  );
  renderPortal(`${ZONE}/history?panel=revert&id=2`, {}, refuse);
  expect(await screen.findByRole('alert')).toHaveTextContent('later changes to api A');
});

test('Undo in the toast reverts the change that was just saved', async () => {
  const { user } = renderPortal(`${ZONE}/records?record=api+A`);
  await user.type(await screen.findByLabelText('IPv4 address'), '0{Enter}');
  const requests = watchRequests();
  (await findButton('Undo')).click();
  await screen.findByText('Undone.');
  expect(requests.findLast(({ method }) => method === 'POST')!.url).toMatch(/changes\/2\/revert/);
});

test('a change that a change request made links to it', async () => {
  const changes = changeFixtures();
  changes[0]!.changeRequestId = 'abc';
  const { user } = renderPortal(`${ZONE}/history`, { changes });
  const href = '/orgs/acme/change-requests/abc';
  expect(await screen.findByRole('link', { name: 'Change request' })).toHaveAttribute('href', href);
  await user.click(screen.getByRole('link', { name: 'Change 4' }));
  expect(await screen.findByRole('link', { name: 'A change request' })).toHaveAttribute('href', href);
});

test('a part of a name is enough for the filter', async () => {
  const { user } = renderPortal(`${ZONE}/history`);
  await screen.findByRole('link', { name: 'Change 4' });
  await user.type(screen.getByLabelText('Filter by record name'), 'mai');
  await waitFor(() => expect(screen.queryByRole('link', { name: 'Change 4' })).toBeNull());
  expect(await screen.findByRole('link', { name: 'Change 3' })).toBeVisible();
});

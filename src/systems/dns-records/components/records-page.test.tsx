import { fireEvent, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { editRecordsRoute } from '@contract/routes/changes';
import { listRecordsRoute } from '@contract/routes/records';
import { PROJECT, ZONE } from '@/testing/fixtures';
import { failure, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { findButton, findConfirmation, hold, renderPortal, watchRequests } from '@/testing/render';
import { recordChangesApi } from '../adapters/record-changes-api';
import { anAlias, aNumberedSet, aSet } from '../mocks/fixtures';

test('search and type go to the API, and stay in the URL', async () => {
  const { user, router } = renderPortal(`${ZONE}/records`);
  const search = await screen.findByLabelText('Search records');
  const requests = watchRequests();
  await user.selectOptions(screen.getByLabelText('Filter by type'), 'A');
  await user.type(search, '2.20');
  await waitFor(() => expect(screen.getAllByRole('row')).toHaveLength(2));
  expect(router.state.location.search).toEqual({ type: 'A', search: '2.20' });
  expect(requests.at(-1)!.url).toContain('search=2.20&type=A');
  expect(search).toHaveFocus();
});

test('a large zone keeps few rows in the page, and fetches more as it is scrolled', async () => {
  renderPortal(`${PROJECT}/zones/example.org/records`);
  await screen.findByText('host-0000');
  const region = screen.getByRole('region', { name: 'Records' });
  fireEvent.scroll(region, { target: { scrollTop: 185 * 33 } });
  expect(await screen.findByText('host-0201')).toBeInTheDocument();
  expect(screen.getAllByRole('row').length).toBeLessThan(45);
});

test('a deleted row disappears at once, and returns when the API refuses', async () => {
  const { user } = renderPortal(`${ZONE}/records`);
  await user.click(await findButton('Delete api A'));
  const changes = hold(editRecordsRoute);
  hold(listRecordsRoute);
  await user.click((await findConfirmation()).getByRole('button', { name: 'Delete' }));
  await waitFor(() => expect([changes.length, screen.queryByText('api')]).toEqual([1, null]));

  changes[0]!.release(failure('INTERNAL_ERROR', 'Broken.'));
  expect(await screen.findByText('api')).toBeInTheDocument();
  expect(await screen.findByText(MOCK_REQUEST_ID)).toBeVisible();
});

test('only a refused record set is marked, and its reason is shown without expanding it', async () => {
  const sets = [aSet('api', 'A', ['192.0.2.20'], { refusal: 'Bad value.' }), aSet('mail', 'A', ['192.0.2.25'])];
  const { user } = renderPortal(`${ZONE}/records`, { records: { 'example.com': sets } });
  expect((await screen.findByText('Not served')).closest('[role=row], tr')).toHaveTextContent('192.0.2.20');
  const reason = 'PowerDNS refused this record set. Bad value.';
  expect(screen.getByText(reason)).toBeVisible();
  expect(screen.queryByText('Changes to this name')).toBeNull();
  await user.click(await findButton('api'));
  await screen.findByText('Changes to this name');
  expect(screen.getByText(reason)).toBeVisible();
});

test('an ALIAS shows its addresses, their age and why the latest lookup failed', async () => {
  const { user } = renderPortal(`${ZONE}/records`, { records: { 'example.com': [anAlias('It timed out.')] } });
  await user.click(await findButton('@'));
  expect((await screen.findByText('198.51.100.7')).closest('dd')).toHaveTextContent(/2 days ago.*It timed out/);
});

test('a refusal of an ALIAS is described as a failed lookup', async () => {
  const sets = [aSet('@', 'ALIAS', ['lb.example.net.'], { refusal: 'It has no address.' })];
  renderPortal(`${ZONE}/records`, { records: { 'example.com': sets } });
  expect(await screen.findByText('The lookup of the target failed. It has no address.')).toBeVisible();
});

test('records can be filtered by a numbered type', async () => {
  const sets = [aNumberedSet(), aSet('mail', 'A', ['192.0.2.25'])];
  const { user } = renderPortal(`${ZONE}/records`, { records: { 'example.com': sets } });
  await user.click(await findButton('device'));
  await user.click(await screen.findByRole('link', { name: 'Show all TYPE65280 records' }));
  await waitFor(() => expect(screen.queryByText('mail')).toBeNull());
  expect(screen.getByLabelText('Filter by type')).toHaveValue('TYPE65280');
});

test('after a conflict, the delete dialog shows the present values and deletes those', async () => {
  const { user } = renderPortal(`${ZONE}/records`);
  await user.click(await findButton('Delete api A'));
  const dialog = await findConfirmation();
  await recordChangesApi.change('example.com', { edits: [{ ...aSet('api', 'A', ['192.0.2.99']), baseVersion: 1 }] });
  await user.click(dialog.getByRole('button', { name: 'Delete' }));
  await dialog.findByText('192.0.2.99');
  await waitFor(() =>
    expect(dialog.getByRole('button', { name: 'Delete' })).not.toHaveAttribute('aria-disabled', 'true'),
  );
  await user.click(dialog.getByRole('button', { name: 'Delete' }));
  expect(await screen.findByText('Deleted api A.')).toBeInTheDocument();
});

test('rows are marked for a waiting request, and for an ALIAS whose lookup fails', async () => {
  const records = { 'example.com': [anAlias('It has no address.'), aSet('api', 'A', ['192.0.2.20'])] };
  renderPortal(`${ZONE}/records`, { records });
  expect((await screen.findByRole('link', { name: 'Request waiting' })).closest('tr')).toHaveTextContent('api');
  expect(screen.getByText('Lookup failed').closest('tr')).toHaveTextContent('ALIAS');
});

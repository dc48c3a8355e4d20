import { listMatchesRoute, planReplacementRoute } from '@contract/routes/replacements';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG } from '@/testing/fixtures';
import { failure, intercept, mock } from '@/testing/mock-http';
import { findButton, findPanel, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { matchFixtures } from '../mocks';

const SEARCH = `${ORG}/replace?value=192.0.2.10`;

test('a search is kept in the URL, marks the matching values and links to the records', async () => {
  const { user, router } = renderPortal(`${ORG}/replace`);
  expect(await findButton('Replace with…')).toHaveAccessibleDescription('Enter the value to replace first.');
  await user.click(screen.getByLabelText('Value or address block'));
  await user.paste('192.0.2.10');
  expect(await screen.findByRole('link', { name: 'www.example.org' })).toHaveAttribute(
    'href',
    `${ORG}/projects/production/zones/example.org/records?search=www&type=A`,
  );
  expect(screen.getByRole('row', { name: /192.0.2.11/ }).querySelector('mark')).toHaveTextContent(/^192.0.2.10$/);
  expect(screen.getByLabelText('Include shop.bücher.example A')).toBeDisabled();
  expect(router.state.location.search).toEqual({ value: '192.0.2.10' });
});

test('the search goes on past empty pages', async () => {
  const pages = mock(listMatchesRoute, ({ query }) => {
    const page = Number(query.cursor);
    return page < 3 ? { items: [], nextCursor: String(page + 1) } : { items: matchFixtures(), nextCursor: null };
  });
  renderPortal(SEARCH, {}, pages);
  expect(await screen.findByText('3 record sets in 3 zones.')).toBeVisible();
});

test('a replacement leaves out unticked rows, shows what is skipped, and is proposed with a message', async () => {
  const { user } = renderPortal(SEARCH);
  await user.click(await screen.findByLabelText('Include www.example.org A'));
  await findButton('1 left out');
  await user.click(await findButton('Replace with…'));
  const requests = watchRequests();
  await user.type(await screen.findByLabelText('Replace with'), '198.51.100.1{Enter}');
  expect(await (await findPanel()).findByRole('row', { name: /shop/ })).toHaveTextContent('records.write');
  expect(await lastWrite(requests)).toEqual({
    value: '192.0.2.10',
    replaceWith: '198.51.100.1',
    except: [{ zone: 'example.org', name: 'www', type: 'A' }],
  });
  await user.click(await findButton('Continue'));
  expect(await screen.findByDisplayValue('Replace 192.0.2.10 with 198.51.100.1')).toBeVisible();
});

test('a deletion with nothing skipped goes straight to the proposal', async () => {
  const { user } = renderPortal(`${ORG}/replace?name=www&type=A&panel=delete`, { matches: [matchFixtures()[1]!] });
  await user.click(await findButton('Preview'));
  expect(await screen.findByDisplayValue('Delete A records whose name contains www')).toBeVisible();
});

test('a plan without edits cannot be continued', async () => {
  const { user } = renderPortal(`${SEARCH}&panel=delete`, { matches: [matchFixtures()[2]!] });
  await user.click(await findButton('Preview'));
  await screen.findByText('There is nothing to change');
  expect(screen.queryByRole('button', { name: 'Continue' })).toBeNull();
});

test('the API’s error about the new value is shown at its field', async () => {
  const message = 'Use a block of the same size.';
  const refuse = intercept(planReplacementRoute, () =>
    failure('VALIDATION_ERROR', message, [{ field: 'replaceWith', message }]),
  );
  const { user } = renderPortal(`${SEARCH}&panel=replace`, {}, refuse);
  await user.type(await screen.findByLabelText('Replace with'), '10.0.0.0/8{Enter}');
  await waitFor(() => expect(screen.getByLabelText('Replace with')).toHaveAccessibleDescription(message));
});

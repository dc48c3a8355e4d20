import { getJobSummaryRoute, retryJobsRoute } from '@contract/routes/jobs';
import { screen, waitFor, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { failure, intercept } from '@/testing/mock-http';
import { findButton, renderPortal } from '@/testing/render';
import { aJob, operatorJobHandlers } from '../mocks';

const PAGE = '/operator/jobs';

const findRow = async (table: string, name: RegExp) =>
  within(await screen.findByRole('table', { name: table })).findByRole('row', { name });
const cellsOf = (row: HTMLElement) =>
  within(row)
    .getAllByRole('cell')
    .map((cell) => cell.textContent);
const listedKeys = () =>
  [...screen.getByRole('region', { name: 'Jobs' }).querySelectorAll('.data')].map((key) => key.textContent);

test('each kind shows its counts and the age of its oldest job', async () => {
  renderPortal(PAGE);
  expect(cellsOf(await findRow('Kinds of jobs', /Publish a zone/))).toEqual(['1', '0', '2', '2 h', 'Retry all']);
  expect(cellsOf(await findRow('Kinds of jobs', /Remove expired data/))).toEqual(['0', '0', '0', '', '']);
});

test('a failing job says why it fails and when it is tried next, and only such a job offers Retry', async () => {
  renderPortal(PAGE);
  expect(await findRow('Jobs', /shop\.example/)).toHaveTextContent(
    /4 tasks.*Failing2 hRetryPowerDNS did not answer in time\.It has failed 3 times\. The next attempt is in 4 min\./,
  );
  expect(within(await findRow('Jobs', /Running/)).queryByRole('button')).toBeNull();
});

test('the filters are read from the URL and kept in it, and an unknown value is ignored', async () => {
  const { user, router } = renderPortal(`${PAGE}?state=failing&kind=unknown`);
  await waitFor(() => expect(listedKeys()).toEqual(['engineer@example.com', 'shop.example', 'xn--bcher-kva.example']));
  await user.click(await findButton('Send email'));
  await waitFor(() => expect(listedKeys()).toEqual(['engineer@example.com']));
  expect(router.state.location.search).toEqual({ state: 'failing', kind: 'mail' });

  await user.selectOptions(screen.getByLabelText('Filter by state'), 'Running');
  await user.click(await findButton('Show all'));
  await waitFor(() => expect(listedKeys()).toHaveLength(5));
});

test('Retry takes one job, and Retry all takes the failing jobs of one kind', async () => {
  const { user } = renderPortal(`${PAGE}?state=failing`);
  await user.click(await findButton('Retry: Publish a zone, shop.example'));
  await waitFor(() => expect(listedKeys()).toEqual(['engineer@example.com', 'xn--bcher-kva.example']));
  await user.click(await findButton('Retry all: Publish a zone'));
  await waitFor(() => expect(listedKeys()).toEqual(['engineer@example.com']));
});

test('a retry that the API refuses says why', async () => {
  const refuse = intercept(retryJobsRoute, () => failure('CONFLICT', 'No such job is failing.'));
  const { user } = renderPortal(PAGE, {}, refuse);
  await user.click(await findButton('Retry all: Send email'));
  expect(await screen.findByText('No such job is failing.')).toBeInTheDocument();
});

test('a new job appears without a reload', async () => {
  const jobs = [aJob('publish', 'example.com')];
  renderPortal(PAGE, {}, ...operatorJobHandlers(jobs));
  await findRow('Jobs', /example\.com/);
  jobs.push(aJob('purge', '', { state: 'failing', attempts: 1, error: 'The disk is full.' }));
  expect(await screen.findByText('The disk is full.', {}, { timeout: 15_000 })).toBeVisible();
  expect(await findRow('Jobs', /Remove expired data/)).toHaveTextContent(
    'It has failed once. The next attempt is due now.',
  );
  expect(await findButton('Retry all: Remove expired data')).toBeVisible();
});

test('someone who is not an operator is told so once', async () => {
  const message = 'Only an operator can do this.';
  renderPortal(
    PAGE,
    {},
    intercept(getJobSummaryRoute, () => failure('FORBIDDEN', message)),
  );
  expect(await screen.findByText(message)).toBeVisible();
  expect(screen.queryByLabelText('Search names and errors')).toBeNull();
});

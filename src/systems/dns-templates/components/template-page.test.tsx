import { screen, waitFor, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { getTemplateRoute, replaceTemplateRoute } from '@contract/routes/templates';
import { ORG } from '@/testing/fixtures';
import { failure, intercept, mock } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, findPanel, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { templateFixtures } from '../mocks';

const PAGE = `${ORG}/templates/web-shop`;
const SOURCE = templateFixtures()[1]?.source;

const sentTo = (requests: Request[], end: string) =>
  lastWrite(requests.filter(({ url }) => new URL(url).pathname.endsWith(end)));

test('it shows the records, what is skipped and where it is applied, and offers the JSON', async () => {
  const { user, router } = renderPortal(PAGE);
  expect(await screen.findByRole('table', { name: 'Records' })).toHaveTextContent('10 %region%.hosting.example');
  expect(screen.getByText(/DNS cannot redirect/)).toBeVisible();
  const file = screen.getByRole('link', { name: 'Download JSON' });
  expect(file).toHaveAttribute('download', 'hosting.example.shop.json');
  expect(JSON.parse(decodeURIComponent(file.getAttribute('href')?.split(',')[1] ?? ''))).toEqual(SOURCE);

  await screen.findByRole('link', { name: 'example.org' });
  await user.click(screen.getByLabelText('Only zones that are behind'));
  await waitFor(() => expect(screen.queryByRole('link', { name: 'example.org' })).toBeNull());
  expect(router.state.location.search).toEqual({ behind: 'true' });
});

test('an edit keeps the fields that the form does not know', async () => {
  const { user } = renderPortal(`${PAGE}?panel=edit`);
  const panel = await findPanel();
  const requests = watchRequests();
  await user.type(within(await panel.findByRole('group', { name: 'Record 1' })).getByLabelText('TTL (s)'), '0');
  await user.click(panel.getByRole('button', { name: 'Save' }));
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  const [first, ...others] = SOURCE?.records ?? [];
  expect(await lastWrite(requests)).toEqual({ ...SOURCE, records: [{ ...first, ttl: 3000 }, ...others] });
});

test('a built-in template cannot be edited, but can be copied', async () => {
  const { user } = renderPortal(`${ORG}/templates/no-mail`);
  const copy = await findButton('Copy');
  expect(screen.queryByRole('button', { name: 'Edit' })).toBeNull();
  await user.click(copy);
  await user.click(await findButton('Create template'));
  expect(await screen.findByRole('heading', { name: 'Copy of No mail' })).toBeVisible();
});

test('applying to many zones lists the skipped ones, and passes the uses on to the change request', async () => {
  const { user } = renderPortal(`${PAGE}?panel=apply`);
  const panel = await findPanel();
  const requests = watchRequests();
  await user.click(await findButton('Preview'));
  await panel.findByText('Choose at least one zone.');
  for (const name of [/^example\.org/, /in-addr\.arpa/]) await user.click(await panel.findByRole('checkbox', { name }));
  await user.click(panel.getByLabelText('mail'));
  await user.type(panel.getByLabelText('address'), '192.0.2.80');
  await user.click(await findButton('Preview'));
  await panel.findByText('You may not write its records.');
  expect(await sentTo(requests, '/plan')).toEqual({
    zones: ['example.org', '2.0.192.in-addr.arpa'],
    groups: ['web'],
    replaceGroups: true,
    variables: { address: '192.0.2.80' },
  });

  await user.click(await findButton('Continue'));
  await user.click(await findButton('Send for review'));
  await screen.findByText('Comments and events');
  expect(await sentTo(requests, '/change-requests')).toMatchObject({
    message: 'Apply the template Web shop to example.org',
    zones: [{ name: 'example.org', templateUses: [{ before: null, after: { templateId: 'web-shop' } }] }],
  });
});

test('the zones that are behind are updated in one change request', async () => {
  const { user } = renderPortal(PAGE);
  await user.click(await findButton('Update 1 zone'));
  const requests = watchRequests();
  await user.click(await findButton('Preview'));
  expect(await screen.findByLabelText('Message')).toHaveValue('Update the template Web shop in example.com');
  expect(await sentTo(requests, '/plan')).toEqual({ update: true });
});

test('after a conflict, saving again keeps what was typed and what the other person changed', async () => {
  const { user } = renderPortal(`${PAGE}?panel=edit`);
  const panel = await findPanel();
  await user.type(await panel.findByLabelText('Template name'), ' 2');
  const source = { ...SOURCE!, description: 'Theirs' };
  server.use(
    mock(getTemplateRoute, () => ({ ...templateFixtures()[1]!, source, revision: 7 })),
    intercept(replaceTemplateRoute, () => failure('CONFLICT', 'Someone else has edited it.'), { once: true }),
  );
  await user.click(await findButton('Save'));
  await panel.findByText('Save again to keep both edits');
  const requests = watchRequests();
  await user.click(await findButton('Save'));
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  expect(requests.find(({ method }) => method === 'PUT')?.url).toContain('revision=7');
  expect(await lastWrite(requests)).toEqual({ ...source, serviceName: 'Web shop 2' });
});

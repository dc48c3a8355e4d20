import { screen, waitFor, within } from '@testing-library/react';
import { range } from 'es-toolkit';
import { expect, test } from 'vitest';
import { daysAgo, ORG, ZONE } from '@/testing/fixtures';
import { findButton, findPanel, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { requestKeys } from '../lib/query-keys';
import { allowed, aPart, aRequest } from '../mocks';
import type { ChangeRequest } from '../types';

const renderRequest = (request: Partial<ChangeRequest>, search = '') =>
  renderPortal(`${ORG}/change-requests/move${search}`, { changeRequests: [aRequest(request)] });

const panelClosed = () => waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());

test('an approval names the revision that was read, even if the author updates the request meanwhile', async () => {
  const { user, queryClient } = renderRequest({ revision: 3 }, '?panel=approve');
  const panel = await findPanel();
  const requests = watchRequests();
  queryClient.setQueryData(requestKeys.detail({ org: 'acme' }, 'move'), aRequest({ revision: 4 }));
  await panel.findByText('The author has updated the request');
  await user.click(panel.getByRole('button', { name: 'Approve' }));
  await panelClosed();
  expect(await lastWrite(requests)).toEqual({ revision: 3 });
});

test('a refused action is disabled, and says why', async () => {
  renderRequest({ actions: [{ action: 'approve', refusal: 'You cannot approve your own request.' }] });
  expect(await findButton('Approve')).toHaveAttribute('title', 'You cannot approve your own request.');
});

test('applying without review needs a reason', async () => {
  const { user } = renderRequest({}, '?panel=override');
  const panel = await findPanel();
  const requests = watchRequests();
  await user.click(panel.getByRole('button', { name: 'Apply without review' }));
  await waitFor(() => expect(panel.getByLabelText('Reason')).toBeInvalid());
  await user.type(panel.getByLabelText('Reason'), 'Outage');
  await user.click(panel.getByRole('button', { name: 'Apply without review' }));
  await panelClosed();
  expect(await lastWrite(requests)).toEqual({ revision: 1, comment: 'Outage' });
});

test('an applied request counts down until it is confirmed, and links to the history', async () => {
  const { user } = renderRequest({
    state: 'applied',
    confirmBy: daysAgo(-0.5),
    zones: [aPart({ change: 4 })],
    actions: allowed('confirm'),
  });
  expect(await screen.findByRole('timer')).toHaveTextContent(/^1[12] h.* left$/);
  expect(screen.getByRole('link', { name: 'Change 4 in the history' })).toHaveAttribute(
    'href',
    `${ZONE}/history?panel=change&id=4`,
  );
  await user.click(await findButton('Confirm'));
  await waitFor(() => expect(screen.queryByRole('timer')).toBeNull());
});

test('of 2,000 zones only the first are rendered, those with findings first, and the filter finds the rest', async () => {
  const zones = range(2000).map((index) => aPart({ name: `shop-${index}.example` }));
  zones[1500]!.findings = [{ rule: 'private', severity: 'warning', name: 'api', type: 'A', message: 'It is private.' }];
  const { user } = renderRequest({ zones });
  await screen.findByText('It is private.');
  expect(document.querySelectorAll('h3')).toHaveLength(20);
  await user.click(screen.getByLabelText('Filter by zone'));
  await user.paste('shop-1999');
  expect(await screen.findByText('shop-1999.example')).toBeVisible();
});

test('the author changes one edit and drops another', async () => {
  const { user } = renderRequest({ actions: allowed('update') }, '?panel=update');
  const panel = await findPanel();
  const edit = (name: string) => within(panel.getByRole('group', { name: `${name} A in example.com` }));
  const requests = watchRequests();
  await user.click(edit('new').getByRole('button', { name: 'Drop' }));
  await user.clear(edit('api').getByLabelText('Values'));
  await user.click(panel.getByRole('button', { name: 'Update' }));
  expect(await panel.findByRole('alert')).toHaveTextContent('Enter at least one value');
  await user.type(edit('api').getByLabelText('Values'), '203.0.113.1');
  await user.click(panel.getByRole('button', { name: 'Update' }));
  await panelClosed();
  expect(await lastWrite(requests)).toMatchObject({
    zones: [{ name: 'example.com', edits: [{ name: 'api', ttl: 60, values: ['203.0.113.1'], baseVersion: 7 }] }],
  });
});

test('a reviewer is warned when it is too late to lower the TTLs, and the missed step stays on the timeline', async () => {
  const lower = { step: 'lower', at: daysAgo(1), doneAt: null };
  const changeRequests = [
    aRequest({ timeline: [lower] }),
    aRequest({
      id: 'done',
      state: 'applied',
      timeline: [lower, { step: 'apply', at: daysAgo(0), doneAt: daysAgo(0) }],
    }),
  ];
  const { router } = renderPortal(`${ORG}/change-requests/move?panel=approve`, { changeRequests });
  await (await findPanel()).findByText('It is too late to lower the TTLs in time');
  router.history.push(`${ORG}/change-requests/done`);
  expect(await screen.findByText('The TTLs were not lowered first')).toBeVisible();
});

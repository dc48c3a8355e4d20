import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import type { UserEvent } from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { createRequestRoute } from '@contract/routes/change-requests';
import { editRecordsRoute } from '@contract/routes/changes';
import { resolveDriftRoute } from '@contract/routes/drift';
import { repairSubzoneRoute } from '@contract/routes/subzones';
import { aZone } from '@/systems/dns-zones/mocks';
import { ORG, ZONE } from '@/testing/fixtures';
import { failure, intercept } from '@/testing/mock-http';
import { findButton, findConfirmation, findPanel, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { needsReview } from '../mocks';
import type { Proposal } from '../types';

const REVIEWED = { zones: [aZone({ requireReview: true })] };
const PROPOSAL: Proposal = {
  zones: [{ name: 'example.com', edits: [{ name: 'www', type: 'A', values: [], baseVersion: 1 }] }],
};

const sentRequest = (requests: Request[]) =>
  lastWrite(requests.filter(({ url }) => url.includes('/change-requests?digest=')));

async function findProposal() {
  const panel = within(await screen.findByRole('dialog', { name: 'New change request' }));
  await panel.findByText('This needs review');
  return panel;
}

async function send(user: UserEvent) {
  await user.click((await findProposal()).getByRole('button', { name: 'Send for review' }));
  await screen.findByText('Comments and events');
}

async function deleteRecord(user: UserEvent, action: string) {
  await user.click(await findButton('Delete @ AAAA'));
  await user.click((await findConfirmation()).getByRole('button', { name: action }));
}

test('on a zone that requires review, the record form sends a request and writes nothing directly', async () => {
  const { user, router } = renderPortal(`${ZONE}/records?panel=new`, REVIEWED);
  const form = await findPanel();
  const requests = watchRequests();
  await user.type(await form.findByLabelText('Name'), 'shop');
  await user.type(form.getByLabelText('IPv4 address'), '192.0.2.9');
  await user.click(form.getByRole('button', { name: 'Send for review' }));
  await user.click((await findProposal()).getByRole('button', { name: 'Cancel' }));
  expect(form.getByLabelText('Name')).toHaveValue('shop');

  await user.click(await findButton('Send for review'));
  await send(user);
  expect(router.state.location.pathname).toBe(`${ORG}/change-requests/request-3`);
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(requests.filter(({ url }) => url.endsWith('/changes'))).toEqual([]);
  expect(await sentRequest(requests)).toMatchObject({
    message: 'Add shop A in example.com',
    zones: [{ name: 'example.com', merge: true, edits: [{ name: 'shop', values: ['192.0.2.9'], baseVersion: null }] }],
  });
});

test('a draft is scheduled with its message and timing, and is cleared once it is sent', async () => {
  const { user, router } = renderPortal(`${ZONE}/records`);
  await deleteRecord(user, 'Add to draft');
  await user.click(await findButton('Review and apply'));
  await user.type(await (await findPanel()).findByLabelText('Message'), 'No IPv6');
  await user.click(await findButton('Schedule or send for review…'));
  const panel = await findProposal();
  const requests = watchRequests();
  await user.click(panel.getByRole('checkbox', { name: /Lower the TTLs first/ }));
  await user.click(panel.getByRole('button', { name: 'Send for review' }));
  await panel.findByText('Lowering the TTLs first needs a time for the switch.');
  fireEvent.change(panel.getByLabelText('Apply at'), { target: { value: '2099-01-02T03:04' } });
  await user.type(panel.getByLabelText('Revert unless confirmed within'), '10m');
  await panel.findByText('Apply the change');
  await send(user);
  expect(await sentRequest(requests)).toMatchObject({
    message: 'No IPv6',
    applyAt: new Date('2099-01-02T03:04').toISOString(),
    confirmWithin: 600,
    lowerTtl: { to: 60, raiseAfter: 3600 },
  });

  router.history.push(`${ZONE}/records`);
  await findButton('Delete @ AAAA');
  expect(screen.queryByText(/^Draft:/)).toBeNull();
});

test('an error about an edit names its record set and zone', async () => {
  const details = [{ field: 'zones.0.edits.0.baseVersion', message: 'It has changed.' }];
  const conflict = intercept(createRequestRoute, () => failure('CONFLICT', 'Nothing was saved.', details));
  const { user } = renderPortal(`${ZONE}/records`, REVIEWED, conflict);
  await deleteRecord(user, 'Send for review');
  expect(await screen.findByRole('alert')).toHaveTextContent('@ AAAA in example.com: It has changed.');
  expect(await findButton('Send')).toHaveAttribute('aria-disabled', 'true');
});

test('closing a changed request asks first', async () => {
  const { user } = renderPortal(`${ZONE}/records`, REVIEWED);
  await deleteRecord(user, 'Send for review');
  const panel = await findProposal();
  await user.type(panel.getByLabelText('Message'), '!');
  await user.click(panel.getByRole('button', { name: 'Cancel' }));
  await user.click((await findConfirmation()).getByRole('button', { name: 'Discard' }));
  await waitFor(() => expect(screen.queryByText('New change request')).toBeNull());
});

test('a refusal in a confirmation dialog offers review, and does not point to an owner', async () => {
  const { user } = renderPortal(`${ZONE}/records`, {}, needsReview(editRecordsRoute, PROPOSAL));
  await deleteRecord(user, 'Delete');
  const offer = await findButton('Send for review');
  expect(screen.queryByText(/owner or admin/)).toBeNull();
  await user.click(offer);
  expect((await findProposal()).getByLabelText('Message')).toHaveValue('Delete www A in example.com');
  expect(screen.queryByRole('alertdialog', { hidden: true })).toBeNull();
});

test('repairing a subzone offers review', async () => {
  const refusal = needsReview(repairSubzoneRoute, PROPOSAL);
  const { user } = renderPortal(`${ZONE}/health?panel=repair&id=dev.example.com`, {}, refusal);
  await user.click(await (await findPanel()).findByRole('button', { name: 'Apply' }));
  await user.click(await findButton('Send for review'));
  expect((await findProposal()).getByLabelText('Message')).toBeVisible();
});

test('accepting drift can be sent for review', async () => {
  const { user } = renderPortal(`${ZONE}/settings?panel=drift`, {}, needsReview(resolveDriftRoute, PROPOSAL));
  await user.click(await (await findPanel()).findByRole('button', { name: 'Accept the differences' }));
  await user.click(await findButton('Send for review'));
  await send(user);
  expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent('Delete www A in example.com');
});

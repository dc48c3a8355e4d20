import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { createMissingPtrsRoute } from '@contract/routes/reverse';
import { repairSubzoneRoute } from '@contract/routes/subzones';
import { aPlan, withPlan } from '@/systems/dns-plans/mocks';
import { READ_ONLY, ZONE } from '@/testing/fixtures';
import { at, fails, failure, intercept, mock, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, findPanel, renderPortal, watchRequests } from '@/testing/render';
import { findingFixtures, HIDDEN_RECORD, MISSING_DOT } from '../mocks';

const REPAIR_PANEL = `${ZONE}/health?panel=repair&id=dev.example.com`;

test('a finding links to its record', async () => {
  const { user, router } = renderPortal(`${ZONE}/health`);
  await user.click(await screen.findByRole('link', { name: 'www CNAME' }));
  await screen.findByLabelText('Search records');
  expect(router.state.location.href).toBe(`${ZONE}/records?type=CNAME&search=www.example.com.`);
});

test('a repair is previewed first, and applying it removes the finding', async () => {
  const { user } = renderPortal(`${ZONE}/health`, { findings: [...findingFixtures(), HIDDEN_RECORD] });
  const requests = watchRequests();
  await user.click(await findButton('Repair'));
  const panel = await findPanel();
  expect(await panel.findByRole('region', { name: 'Changes in dev.example.com' })).toHaveTextContent('192.0.2.7');
  expect(requests.filter(({ url }) => url.includes('dryRun=false'))).toEqual([]);
  await user.click(await findButton('Apply'));
  await waitFor(() =>
    expect([screen.queryByRole('dialog'), screen.queryByText(HIDDEN_RECORD.message)]).toEqual([null, null]),
  );
});

test('a failed repair keeps the panel open', async () => {
  const { user } = renderPortal(REPAIR_PANEL);
  const apply = await findButton('Apply');
  server.use(fails(at(repairSubzoneRoute, { subzone: 'dev.example.com' })));
  await user.click(apply);
  expect(await (await findPanel()).findByText(MOCK_REQUEST_ID)).toBeVisible();
});

test('a repair with no changes cannot be applied', async () => {
  const noChanges = mock(repairSubzoneRoute, () => aPlan());
  renderPortal(REPAIR_PANEL, {}, noChanges);
  await screen.findByText('There is nothing to repair.');
  expect(await findButton('Apply')).toHaveAttribute('aria-disabled', 'true');
});

test('a repair needs the permission to write records', async () => {
  renderPortal(`${ZONE}/health`, { findings: [HIDDEN_RECORD], permissions: READ_ONLY });
  expect(await findButton('Repair')).toHaveAttribute('aria-disabled', 'true');
});

test('a missing final dot is added with one button, and can be undone', async () => {
  const { user } = renderPortal(`${ZONE}/health`, { findings: [MISSING_DOT] });
  await user.click(await findButton('Add the dot'));
  expect(await screen.findByText('No problems found')).toBeVisible();
  expect(await findButton('Undo')).toBeInTheDocument();
});

test('missing PTR records are previewed again if the preview is out of date', async () => {
  const { user } = renderPortal(`${ZONE.replace('example.com', '2.0.192.in-addr.arpa')}/health`);
  await user.click(await findButton('Missing PTRs'));
  const create = await findButton('Create 1 PTR record');
  server.use(intercept(createMissingPtrsRoute, () => failure('CONFLICT', 'Something has changed.'), { once: true }));
  const requests = watchRequests();
  await user.click(create);
  expect(await screen.findByText('Something has changed.')).toBeVisible();
  expect(requests.filter(({ url }) => url.includes('missing-ptrs')).map(({ url }) => url.split('?')[1])).toEqual([
    expect.stringMatching(/^digest=/),
    'dryRun=true',
  ]);
  await user.click(create);
  expect(await screen.findByText('Created 1 PTR record.')).toBeInTheDocument();
});

test('when no PTR record is missing, there is nothing to create', async () => {
  const summary = { added: 0, changed: 0, removed: 0 };
  const none = { number: null, version: null, createdAt: null, summary, diff: [], preview: 'digest' };
  renderPortal(
    `${ZONE.replace('example.com', '2.0.192.in-addr.arpa')}/health?panel=missing-ptrs`,
    {},
    mock(createMissingPtrsRoute, () => withPlan('2.0.192.in-addr.arpa', none)),
  );
  expect(await screen.findByText(/^No PTR records are missing/)).toBeVisible();
  expect(await findButton(/^Create/)).toHaveAttribute('aria-disabled', 'true');
});

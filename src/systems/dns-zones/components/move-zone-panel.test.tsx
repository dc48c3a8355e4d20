import { moveZoneRoute } from '@contract/routes/zone-move';
import { act, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { projectFixtures } from '@/systems/projects/mocks';
import { ORG, SCOPE, ZONE } from '@/testing/fixtures';
import { fails } from '@/testing/mock-http';
import { findButton, findPanel, renderPortal, watchRequests } from '@/testing/render';
import { zoneKeys } from '../lib/query-keys';
import { aZone, previewsMove } from '../mocks';

const MOVE = `${ZONE}/settings?panel=move`;
const MOVED = `${ORG}/projects/staging/zones/example.com`;
const findStaging = () => screen.findByRole('radio', { name: /staging/ });

test('moving a zone shows who gains and loses permissions, then goes to its new URL', async () => {
  const { user, router } = renderPortal(`${ZONE}/settings`);
  await user.click(await findButton('Choose a project'));
  await user.click(await findStaging());
  expect(
    (await (await findPanel()).findAllByRole('listitem')).map(({ textContent }: HTMLElement) => textContent),
  ).toEqual([
    expect.stringMatching(/contractor@example.comGainszones.read, records.read$/),
    expect.stringMatching(/On call GroupLosesrecords.write$/),
  ]);
  await user.click(await findButton('Move zone'));
  await findButton('Choose a project');
  expect(router.state.location.href).toBe(`${MOVED}/settings`);
});

test('a user who may not see who is affected gets the counts', async () => {
  const { user } = renderPortal(MOVE, {}, previewsMove({ gaining: 3, losing: 0, subjects: [] }));
  await user.click(await findStaging());
  expect(await screen.findByRole('region', { name: 'Changes in access' })).toHaveTextContent(
    'Gain permissions3Lose permissions0',
  );
});

test('a zone cannot be moved if the preview failed', async () => {
  const { user } = renderPortal(MOVE, {}, fails(moveZoneRoute));
  await user.click(await findStaging());
  await screen.findByRole('alert');
  const requests = watchRequests();
  await user.click(await findButton('Move zone'));
  await screen.findByText(/Choose a project and review/);
  expect(requests.filter(({ method }) => method === 'POST')).toEqual([]);
});

test.each([
  ['still exists', projectFixtures()],
  ['is gone', projectFixtures().filter(({ name }) => name !== 'production')],
])('the old URL leads to the same page of the zone, if the old project %s', async (_, projects) => {
  const { router } = renderPortal(`${ZONE}/settings?panel=edit`, { projects, zones: [aZone({ project: 'staging' })] });
  await screen.findByLabelText('Description');
  expect(router.state.location.href).toBe(`${MOVED}/settings?panel=edit`);
});

test('a zone that has moved back opens, although the cache still has it in the other project', async () => {
  const { router, queryClient } = renderPortal('/orgs');
  await screen.findByText('Acme Inc.');
  queryClient.setQueryData(zoneKeys.detail(SCOPE), aZone({ project: 'staging' }));
  await act(async () => router.history.push(`${ZONE}/records`));
  await findButton('Edit api A');
  await waitFor(() => expect(router.state.location.href).toBe(`${ZONE}/records`));
});

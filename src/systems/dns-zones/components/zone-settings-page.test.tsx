import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { getParentZoneRoute } from '@contract/routes/subzones';
import { updateZoneRoute } from '@contract/routes/zones';
import { PROJECT, READ_ONLY, ZONE } from '@/testing/fixtures';
import { fails, mock, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { findButton, findConfirmation, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { aZone } from '../mocks';

const SUBZONE_SETTINGS = `${PROJECT}/zones/dev.example.com/settings`;
const zones = [aZone(), aZone({ name: 'dev.example.com' })];

test('deleting a zone first says how many records will be deleted', async () => {
  const { user } = renderPortal(`${ZONE}/settings`);
  await user.click(await findButton('Delete zone'));
  const dialog = await findConfirmation();
  expect(dialog.getByText(/22 records/)).toBeVisible();
  await user.type(await dialog.findByRole('textbox'), 'example.com{Enter}');
  await screen.findByRole('link', { name: 'example.org' });
  expect(screen.queryByRole('link', { name: 'example.com' })).toBeNull();
});

test.each([
  ['moves its records back by default', true, /Its records move into example.com/],
  ['deletes its records if the box is cleared', false, /22 records and its policies are deleted/],
])('deleting a subzone %s', async (_, moveRecords, consequence) => {
  const { user } = renderPortal(SUBZONE_SETTINGS, { zones });
  const box = await screen.findByLabelText('Move its records back into example.com');
  if (!moveRecords) await user.click(box);
  await user.click(await findButton('Delete zone'));
  const dialog = await findConfirmation();
  expect(dialog.getByText(consequence)).toBeVisible();
  const name = await dialog.findByRole('textbox');
  const requests = watchRequests();
  await user.type(name, 'dev.example.com{Enter}');
  await screen.findByLabelText('Search zones');
  expect(requests.find(({ method }) => method === 'DELETE')?.url).toContain(`?moveRecords=${moveRecords}`);
});

test('a user who may not write to the parent zone is not offered to move the records', async () => {
  const parent = mock(getParentZoneRoute, () => ({ name: 'example.com', mayMoveRecords: false }));
  renderPortal(SUBZONE_SETTINGS, { zones }, parent);
  expect(await screen.findByText(/delegation is removed from example.com/)).toHaveTextContent('deleted too');
  expect(screen.queryByLabelText(/Move its records back/)).toBeNull();
});

const findSwitch = (): Promise<HTMLElement> => screen.findByRole('switch', { name: 'Require review' });

test('review is turned on at once, and the list of zones marks the zone', async () => {
  const { user } = renderPortal(`${ZONE}/settings`);
  await user.click(await findSwitch());
  await screen.findByRole('switch', { checked: true });
  await user.click(screen.getAllByRole('link', { name: 'Zones' })[0]!);
  expect(await screen.findByRole('row', { name: /Requires review/ })).toHaveTextContent('example.com');
});

test('turning review off asks first', async () => {
  const requests = watchRequests();
  const { user } = renderPortal(`${ZONE}/settings`, { zones: [aZone({ requireReview: true })] });
  await user.click(await findSwitch());
  const dialog = await findConfirmation();
  expect(lastWrite(requests)).toBeUndefined();
  await user.click(dialog.getByRole('button', { name: 'Turn off' }));
  await waitFor(() => expect(screen.queryByRole('alertdialog')).toBeNull());
  expect(await lastWrite(requests)).toEqual({ requireReview: false });
});

test('a failure to turn review on is shown, and the switch goes back', async () => {
  const { user } = renderPortal(`${ZONE}/settings`, {}, fails(updateZoneRoute));
  await user.click(await findSwitch());
  await screen.findByText(MOCK_REQUEST_ID);
  expect(await screen.findByRole('switch', { name: 'Require review', checked: false })).toBeVisible();
});

test('the review switch needs iam.write', async () => {
  renderPortal(`${ZONE}/settings`, { permissions: [...READ_ONLY, 'zones.write'] });
  expect(await findSwitch()).toHaveAccessibleDescription('You need the permission iam.write.');
});

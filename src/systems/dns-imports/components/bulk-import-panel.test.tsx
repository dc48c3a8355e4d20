import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { PROJECT } from '@/testing/fixtures';
import { findButton, findConfirmation, findPanel, renderPortal } from '@/testing/render';
import { aZoneFile, SEVERAL_ZONES } from '../mocks';

async function choose(...files: File[]) {
  const { user } = renderPortal(`${PROJECT}/zones`);
  await user.click(await findButton('Import many'));
  await user.upload(await screen.findByLabelText(/Drop one file for each zone/), files);
  return { user, panel: await findPanel() };
}

test('previews every file, creates the good ones, and asks before leaving the rest', async () => {
  const { user, panel } = await choose(aZoneFile('a.example'), aZoneFile('b.example', 'www A 1.2.3'));
  const create = await findButton('Create 1 zone');
  await user.click(await findButton('b.example.zone'));
  expect(panel.getByRole('alert')).toHaveTextContent(/line 1 .*IPv4/);
  await user.click(create);
  await panel.findByText('Created 1 of 2 zones');
  await user.click(await findButton('Done'));
  await user.click((await findConfirmation()).getByRole('button', { name: 'Leave' }));
  expect(await screen.findByRole('link', { name: 'a.example' })).toBeVisible();
});

test('a long list keeps few rows in the page, and can show only the failures', async () => {
  const files = Array.from({ length: 60 }, (_, index) => aZoneFile(`zone-${index}.example`));
  const { user, panel } = await choose(...files, aZoneFile('example.com'));
  await panel.findByText('Create 60 zones');
  expect(panel.getAllByRole('row').length).toBeLessThan(45);
  await user.selectOptions(panel.getByLabelText('Filter files'), 'Failed');
  expect(await panel.findByText('example.com already exists.')).toBeVisible();
  expect(panel.getAllByRole('row')).toHaveLength(2);
});

test('a zone’s name can be corrected before it is created', async () => {
  const { user, panel } = await choose(aZoneFile('wrong.example'));
  await findButton('Create 1 zone');
  await user.click(await findButton('Change the zone’s name for wrong.example.zone'));
  await user.clear(panel.getByLabelText('Domain name'));
  await user.type(panel.getByLabelText('Domain name'), 'right.example{Enter}');
  await findButton('right.example');
  await user.click(await findButton('Create 1 zone'));
  await user.click(await findButton('Done'));
  expect(await screen.findByRole('link', { name: 'right.example' })).toBeVisible();
});

test('a file with rows of several zones becomes one row for each', async () => {
  const { user, panel } = await choose(new File([SEVERAL_ZONES], 'all.csv'));
  await user.click(await findButton('Import as 2 zones'));
  await findButton('Create 2 zones');
  await user.click(await findButton('Remove a.example in all.csv'));
  await user.click(await findButton('Create 1 zone'));
  await panel.findByText('Created 1 of 1 zone');
  await user.click(await findButton('Done'));
  expect(await screen.findByRole('link', { name: 'b.example' })).toBeVisible();
});

import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { applyTemplateRoute, setDefaultTemplateRoute } from '@contract/routes/templates';
import { needsReview } from '@/systems/change-requests/mocks';
import { PROJECT, ZONE } from '@/testing/fixtures';
import { findButton, findPanel, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { aUse, hasDefaultTemplate, refusesOnce } from '../mocks';

const closed = () => waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());

test('a template asks for the variables of its chosen groups, is previewed, and is applied', async () => {
  const { user } = renderPortal(
    `${ZONE}/records`,
    {},
    refusesOnce(applyTemplateRoute, { 'variables.address': 'Required.' }),
  );
  await user.click(await findButton('Apply template'));
  const panel = await findPanel();
  const requests = watchRequests();
  await user.click(await findButton('Preview'));
  await panel.findByText('Choose a template.');
  await user.selectOptions(panel.getByLabelText('Template'), 'web-shop');
  await user.click(await panel.findByLabelText('mail'));
  expect(panel.queryByLabelText('region')).toBeNull();
  await user.click(await findButton('Preview'));
  await waitFor(() => expect(panel.getByLabelText('address')).toHaveAccessibleDescription('Required.'));

  await user.type(panel.getByLabelText('address'), '192.0.2.80');
  await user.type(panel.getByLabelText('Host'), 'eu');
  await user.click(await findButton('Preview'));
  expect(await panel.findByRole('table', { name: 'Changes in example.com' })).toHaveTextContent('192.0.2.80');
  expect(panel.getByText(/DNS cannot redirect/)).toBeVisible();
  expect(panel.getByText('This change adds 1 finding')).toBeVisible();
  await user.click(await findButton('Back'));
  expect(await panel.findByLabelText('Host')).toHaveValue('eu');
  await user.click(await findButton('Cancel'));
  await user.click(await findButton('Keep editing'));
  await user.click(await findButton('Preview'));
  await user.click(await findButton('Apply'));
  await closed();
  expect(await findButton('Undo')).toBeVisible();
  expect(await lastWrite(requests)).toEqual({
    host: 'eu',
    groups: ['web'],
    replaceGroups: true,
    variables: { address: '192.0.2.80' },
  });
});

test('in a zone that requires review, applying offers a change request', async () => {
  const edits = [{ name: '@', type: 'TXT' as const, ttl: 60, values: ['"a"'], baseVersion: null }];
  const review = needsReview(applyTemplateRoute, { zones: [{ name: 'example.com', edits }] });
  const { user } = renderPortal(`${ZONE}/records?panel=apply-template`, {}, review);
  await user.selectOptions(await screen.findByLabelText('Template'), 'no-mail');
  for (const name of ['Preview', 'Apply', 'Send for review']) await user.click(await findButton(name));
  expect(await screen.findByText('This needs review')).toBeVisible();
});

test('selected records are saved as a template, and those that it cannot hold are listed', async () => {
  const { user } = renderPortal(`${ZONE}/records`);
  for (const id of ['@ SOA', 'www CNAME']) await user.click(await screen.findByLabelText(`Select ${id}`));
  await user.click(await findButton('Save as template'));
  const panel = await findPanel();
  const requests = watchRequests();
  await panel.findByText(/Each zone has its own SOA/);
  await user.type(panel.getByLabelText('Template name'), 'Website{Enter}');
  await screen.findByRole('heading', { name: 'Website' });
  expect(await lastWrite(requests)).toEqual({
    serviceName: 'Website',
    records: [{ type: 'CNAME', host: 'www', pointsTo: '%domain%', ttl: 3600 }],
  });
});

test('an update sends the variables that the template has now, and then the template is taken off', async () => {
  const templateUses = [aUse({ variables: { address: '192.0.2.80', dropped: 'x' } })];
  const { user } = renderPortal(`${ZONE}/settings`, { templateUses });
  await user.click(await findButton('Update Web shop at the apex'));
  const requests = watchRequests();
  await user.type(await screen.findByLabelText('region'), 'eu{Enter}');
  await user.click(await findButton('Update'));
  await closed();
  expect(await lastWrite(requests)).toEqual({
    variables: { address: '192.0.2.80', region: 'eu' },
  });
  expect(screen.queryByText('Behind')).toBeNull();

  await user.click(await findButton('Take off Web shop at the apex'));
  await user.click(await findButton('Take off'));
  await closed();
  expect(await screen.findByText('No template is applied in this zone.')).toBeVisible();
});

test('a project’s default is chosen in its settings', async () => {
  const refusal = refusesOnce(setDefaultTemplateRoute, { 'template.host': 'This is not a name.' });
  const { user } = renderPortal(`${PROJECT}/settings`, {}, refusal);
  await user.click(await findButton('Choose template'));
  await user.selectOptions(await screen.findByLabelText('Template'), 'no-mail');
  await user.click(await findButton('Save'));
  await waitFor(() => expect(screen.getByLabelText('Host')).toHaveAccessibleDescription('This is not a name.'));
  await user.click(await findButton('Save'));
  expect(await screen.findByRole('link', { name: 'No mail' })).toBeVisible();
});

test.each([
  ['The project’s default: No mail', {}],
  ['No template', { template: null }],
  ['Web shop (Example Hosting)', { template: { id: 'web-shop' } }],
])('a new zone is created with the choice “%s”', async (option, sent) => {
  const { user } = renderPortal(`${PROJECT}/zones?panel=new`, {}, hasDefaultTemplate({ id: 'no-mail' }));
  const select = await screen.findByLabelText('Template');
  const requests = watchRequests();
  expect(select).toHaveDisplayValue('The project’s default: No mail');
  await user.selectOptions(select, option);
  await user.type(screen.getByLabelText('Domain name'), 'new.example{Enter}');
  await closed();
  expect(await lastWrite(requests)).toEqual({ name: 'new.example', description: '', ...sent });
});

test('a variable is sent empty only if the user says so', async () => {
  const { user } = renderPortal(`${ZONE}/records?panel=apply-template`);
  await user.selectOptions(await screen.findByLabelText('Template'), 'web-shop');
  const requests = watchRequests();
  await user.click(await screen.findByLabelText('Leave region empty'));
  await user.click(await findButton('Preview'));
  await findButton('Apply');
  expect(await lastWrite(requests)).toEqual({ variables: { region: '' }, replaceGroups: true });
});

test('a zone that lost a record of its template is not up to date', async () => {
  renderPortal(`${ZONE}/settings`, { templateUses: [aUse({ isBehind: false, missing: ['shop A'] })] });
  expect(await screen.findByText('Incomplete')).toBeVisible();
  expect(screen.getByText(/missing from shop A/)).toBeVisible();
});

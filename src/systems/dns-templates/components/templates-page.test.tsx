import { createTemplateRoute } from '@contract/routes/templates';
import { screen, waitFor, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG } from '@/testing/fixtures';
import { findButton, findConfirmation, findPanel, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { refusesOnce } from '../mocks';

test('a template is built in the form, and the API’s error is shown at the record’s field', async () => {
  const refusal = refusesOnce(createTemplateRoute, { 'records.1.pointsTo': 'This is not a name.' });
  const { user, router } = renderPortal(`${ORG}/templates?panel=new`, {}, refusal);
  const panel = await findPanel();
  const requests = watchRequests();
  await user.type(await panel.findByLabelText('Template name'), 'Office');
  await user.type(panel.getByLabelText('Points to'), '%ip%');
  await user.click(panel.getByRole('button', { name: 'Add a record' }));
  const second = within(panel.getByRole('group', { name: 'Record 2' }));
  await user.selectOptions(second.getByLabelText('Type'), 'MX');
  await user.type(second.getByLabelText('Priority'), '10');
  await user.click(panel.getByRole('button', { name: 'Create template' }));
  await waitFor(() => expect(second.getByLabelText('Points to')).toHaveAccessibleDescription('This is not a name.'));

  await user.type(second.getByLabelText('Points to'), 'mx');
  expect(panel.queryByText('This is not a name.')).toBeNull();
  await user.click(panel.getByRole('button', { name: 'Create template' }));
  await waitFor(() => expect(router.state.location.href).toBe(`${ORG}/templates/office`));
  expect(await lastWrite(requests)).toEqual({
    serviceName: 'Office',
    records: [
      { type: 'A', host: '@', pointsTo: '%ip%', ttl: 3600 },
      { type: 'MX', host: '@', priority: 10, pointsTo: 'mx', ttl: 3600 },
    ],
  });
});

test('JSON is refused with the place of its problem, and a file is uploaded with all its fields', async () => {
  const refusal = refusesOnce(createTemplateRoute, { 'records.0.pointsTo': 'It is missing.' });
  const { user } = renderPortal(`${ORG}/templates?panel=upload`, {}, refusal);
  const panel = await findPanel();
  const requests = watchRequests();
  async function send(json: string) {
    await user.upload(await panel.findByLabelText('Choose or drop a file'), new File([json], 'template.json'));
    await waitFor(() => expect(panel.getByLabelText('Template as JSON')).toHaveValue(json));
    await user.click(panel.getByRole('button', { name: 'Create template' }));
  }
  await send('{oops');
  await panel.findByText(/^This is not valid JSON/);
  await send('{"serviceName": "Blog", "records": []}');
  await panel.findByText('records: Give at least one record.');
  const source = { serviceName: 'Blog', syncBlock: true, records: [{ type: 'A', essential: 'Always' }] };
  await send(JSON.stringify(source));
  await panel.findByText('records.0.pointsTo: It is missing.');
  await user.click(panel.getByRole('button', { name: 'Create template' }));
  await screen.findByRole('heading', { name: 'Blog' });
  expect(await lastWrite(requests)).toEqual(source);
});

test('a template in use is deleted after its name is typed, and a built-in one cannot be deleted', async () => {
  const { user } = renderPortal(`${ORG}/templates`);
  expect(await findButton('Delete No mail')).toHaveAttribute('aria-disabled', 'true');
  await user.click(await findButton('Delete Web shop'));
  await user.type((await findConfirmation()).getByRole('textbox'), 'Web shop{Enter}');
  await waitFor(() => expect(screen.queryByText('Web shop')).toBeNull());
});

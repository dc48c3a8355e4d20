import { deleteRoleRoute } from '@contract/routes/roles';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG } from '@/testing/fixtures';
import { at, failure, intercept } from '@/testing/mock-http';
import { findButton, findConfirmation, lastWrite, renderPortal, watchRequests } from '@/testing/render';

test('a role is created from the permission grid, and needs at least one permission', async () => {
  const { user } = renderPortal(`${ORG}/roles?panel=new`);
  await user.type(await screen.findByLabelText('Name'), 'mailer{Enter}');
  await screen.findByText('Choose at least one permission.');
  const requests = watchRequests();
  await user.click(screen.getByLabelText('records.write'));
  await user.click(await findButton('Create role'));
  await findButton('Edit mailer');
  expect(await lastWrite(requests)).toEqual({ name: 'mailer', description: '', permissions: ['records.write'] });
});

test('a role in use is not deleted, and the error says where it is used', async () => {
  const inUse = intercept(at(deleteRoleRoute, { role: 'auditor' }), () =>
    failure('CONFLICT', 'This role is in use by a policy on the zone example.com.'),
  );
  const { user } = renderPortal(`${ORG}/roles`, {}, inUse);
  await user.click(await findButton('Delete auditor'));
  await user.click((await findConfirmation()).getByRole('button', { name: 'Delete' }));
  expect(await screen.findByRole('alert')).toHaveTextContent('on the zone example.com');
  await waitFor(() => expect(screen.getByText('auditor')).toBeInTheDocument());
});

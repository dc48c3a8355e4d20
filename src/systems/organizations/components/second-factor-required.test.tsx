import { removeMemberRoute } from '@contract/routes/members';
import { act, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG, ZONE } from '@/testing/fixtures';
import { mockApi } from '@/testing/mock-api';
import { mock } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, renderPortal, watchRequests } from '@/testing/render';
import { organizationKeys } from '../lib/query-keys';
import { secondFactorHandlers } from '../mocks';

const findLink = () => screen.findByRole('link', { name: 'Go to your account page' });

test.each([`${ORG}/projects`, `${ORG}/members`, `${ZONE}/records`])(
  'at %s, a member without a second factor sees the reason and a link to their account',
  async (path) => {
    renderPortal(path, {}, ...secondFactorHandlers());
    expect(await findLink()).toHaveAttribute('href', '/account');
    expect(screen.getByRole('alert')).toHaveTextContent('This organization requires a second factor.');
  },
);

test('an open page shows the reason when the requirement starts, and works again with a second factor', async () => {
  const { user, router, queryClient } = renderPortal(`${ZONE}/records`);
  await findButton('Edit api A');
  await waitFor(() => expect(queryClient.isFetching()).toBe(0));
  server.use(...secondFactorHandlers());
  await act(() => queryClient.invalidateQueries({ queryKey: organizationKeys.detail({ org: 'acme' }) }));
  await user.click(await findLink());
  await findButton('Change password');

  server.use(...mockApi());
  await act(async () => router.history.back());
  expect(await findButton('Edit api A')).toBeVisible();
});

test('a member without a second factor can leave', async () => {
  const leaves = mock(removeMemberRoute, () => undefined);
  const { user, router } = renderPortal(`${ORG}/projects`, {}, leaves, ...secondFactorHandlers());
  await user.click(await findButton('Leave this organization'));
  const requests = watchRequests();
  await user.click(await findButton('Leave'));
  await waitFor(() => expect(router.state.location.pathname).not.toContain(ORG));
  expect(requests.find(({ method }) => method === 'DELETE')?.url).not.toContain('revokeTokens=true');
});

import { getOrganizationRoute, listOrganizationsRoute } from '@contract/routes/organizations';
import { listProjectsRoute } from '@contract/routes/projects';
import { screen, waitFor } from '@testing-library/react';
import { HttpResponse } from 'msw';
import { expect, test } from 'vitest';
import { ORG, ZONE } from '@/testing/fixtures';
import { EVERY_READ, failure, intercept, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { findButton, hold, renderPortal, watchRequests } from '@/testing/render';

test('an unknown URL shows the not-found page', async () => {
  renderPortal('/no/such/page');
  expect(await screen.findByText('There is nothing here')).toBeVisible();
  expect(document.title).toBe('Not found · Cloud Portal');
});

test.each([getOrganizationRoute, listProjectsRoute])(
  'when $path fails, the request ID is shown and retrying refetches',
  async (route) => {
    let isBroken = true;
    const { user } = renderPortal(
      `${ORG}/projects`,
      {},
      intercept(route, () => (isBroken ? failure('INTERNAL_ERROR', 'Broken.') : undefined)),
    );
    expect(await screen.findByText(MOCK_REQUEST_ID)).toBeVisible();
    isBroken = false;
    await user.click(await findButton('Try again'));
    expect(await screen.findByText('Staging')).toBeVisible();
  },
);

test('shows a banner while the API is unreachable, and recovers automatically', async () => {
  let isDown = true;
  renderPortal(
    '/orgs',
    {},
    intercept(listOrganizationsRoute, () => (isDown ? HttpResponse.error() : undefined)),
  );
  expect(await screen.findByText(/reconnects automatically/)).toBeVisible();
  await findButton('Try again');
  isDown = false;
  expect(await screen.findByText('Acme Inc.')).toBeVisible();
  expect(screen.queryByText(/reconnects automatically/)).toBeNull();
});

test('a deep link sends all its requests in parallel', async () => {
  renderPortal(`${ZONE}/records`);
  const held = hold(EVERY_READ);
  await waitFor(() =>
    expect(held.map(({ request }) => new URL(request.url).pathname).toSorted()).toEqual([
      '/api/me',
      '/api/organizations/acme',
      '/api/organizations/acme/projects/production',
      '/api/zones/example.com',
      '/api/zones/example.com/records',
    ]),
  );
});

test('a slow first load shows a skeleton, even before the session has loaded', async () => {
  renderPortal(`${ZONE}/records`);
  hold(EVERY_READ);
  expect(await screen.findByLabelText('Loading')).toBeVisible();
});

test('a link preloads on hover, and the page then needs no request', async () => {
  const { user, queryClient } = renderPortal('/orgs');
  const link = await screen.findByRole('link', { name: 'Acme Inc.' });
  const requests = watchRequests();
  await user.hover(link);
  await waitFor(() => expect([requests.length, queryClient.isFetching()]).toEqual([3, 0]));
  await user.click(link);
  await screen.findByText('Needs attention');
  // The sidebar's count is not part of the page.
  expect(requests.filter(({ url }) => !url.endsWith('/review-count'))).toHaveLength(3);
});

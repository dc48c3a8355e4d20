import { createFirstZoneRoute } from '@contract/routes/first-zone';
import { getOverviewRoute } from '@contract/routes/overview';
import { screen, waitFor, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ZONE } from '@/testing/fixtures';
import { fails, failure, intercept, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { findButton, renderPortal, watchRequests } from '@/testing/render';
import { organizationFor } from '../lib/first-zone-defaults';

const PAGE = '/orgs/acme/overview';

test.each([
  [/has 1 error/, `${ZONE}/health`],
  [/Move the website waits for review/, '/orgs/acme/change-requests/request-1'],
  [/deploy ?, a token of ci, expires/, '/orgs/acme/service-accounts?panel=tokens&id=ci'],
  [/www A/, `${ZONE}/history?panel=change&id=4`],
])('an organization opens on its overview, where %s is a link', async (name, href) => {
  renderPortal('/orgs/acme');
  expect(await screen.findByRole('link', { name })).toHaveAttribute('href', href);
});

test('a zone’s project links to the page where zones are added', async () => {
  renderPortal(PAGE);
  const zones = within(await screen.findByRole('table', { name: 'All zones' }));
  expect(zones.getAllByRole('link', { name: 'production' })[0]).toHaveAttribute(
    'href',
    '/orgs/acme/projects/production/zones',
  );
});

test('a kind with more lines than fit filters the list of zones', async () => {
  const { user } = renderPortal(PAGE);
  const requests = watchRequests();
  await user.click(await screen.findByRole('link', { name: /Show all zones with errors/ }));
  await waitFor(() => expect(requests.at(-1).url).toContain('trouble=unhealthy'));
});

test('the zones still show when the summary fails', async () => {
  renderPortal(PAGE, {}, fails(getOverviewRoute));
  expect(await screen.findByText(MOCK_REQUEST_ID)).toBeVisible();
  expect(await screen.findByRole('link', { name: 'example.org' })).toBeVisible();
});

test('a new user gets a zone from one form, and sees at its field that a name is taken', async () => {
  const taken = () =>
    failure('CONFLICT', 'This name is taken.', [{ field: 'organization', message: 'This name is taken.' }]);
  const { user, router } = renderPortal(
    '/orgs',
    { organizations: [] },
    intercept(createFirstZoneRoute, taken, { once: true }),
  );
  await waitFor(() => expect(screen.getByLabelText('Domain name')).toHaveFocus());
  await user.keyboard('new.example');
  await user.click(await findButton('Create zone'));
  const organization = screen.getByLabelText('Organization');
  await waitFor(() => expect(organization).toHaveAccessibleDescription(/taken/));
  await user.type(organization, '-2');
  await user.click(await findButton('Create zone'));
  await waitFor(() =>
    expect(router.state.location.pathname).toBe('/orgs/example-2/projects/production/zones/new.example/records'),
  );
});

test.each([
  ['pat@acme.example', 'acme'],
  ['Zoë.Smith+dns@gmail.com', 'zoe-smith-dns'],
])('%s is offered the organization %s', (email, name) => expect(organizationFor(email)).toBe(name));

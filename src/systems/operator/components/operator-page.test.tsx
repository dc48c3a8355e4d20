import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { getSecondarySetupRoute, listForeignZonesRoute } from '@contract/routes/operator';
import { SECONDARY } from '@/systems/dns-serving/mocks';
import { fails, MOCK_REQUEST_ID, stalls } from '@/testing/mock-http';
import { findButton, findPanel, renderPortal, watchRequests } from '@/testing/render';
import { aServerStatus, nameserverWith } from '../mocks';

const findServers = async () =>
  within(await screen.findByRole('list', { name: 'Nameservers' })).getAllByRole('listitem');

test('each zone is previewed, and only the zones that pass the preview are adopted', async () => {
  const { user } = renderPortal('/operator');
  for (const zone of ['copy', 'legacy']) await user.click(await screen.findByLabelText(`Select ${zone}.example`));
  await user.click(await findButton('Adopt 2 zones'));
  const panel = await findPanel();
  await user.selectOptions(panel.getByLabelText('Organization'), await panel.findByText('Acme Inc.'));
  await user.selectOptions(await panel.findByLabelText('Project'), await panel.findByText('Staging'));
  await user.click(await findButton('Preview'));
  const adopt = await findButton('Adopt 1 zone');
  expect(panel.getByRole('alert')).toHaveTextContent('come from elsewhere');
  expect(panel.getByText('@ ALIAS')).toBeVisible();

  const requests = watchRequests();
  await user.click(adopt);
  await findButton('Done');
  expect(
    await Promise.all(requests.filter(({ method }) => method === 'POST').map((request) => request.json())),
  ).toEqual([{ zone: 'legacy.example', organization: 'acme', project: 'staging' }]);
});

test('each nameserver is listed with the zones that it is behind on', async () => {
  renderPortal('/operator');
  const [primary, secondary] = await findServers();
  expect(primary).toHaveTextContent(/^Current192.0.2.1:53primary$/);
  expect(secondary).toHaveTextContent(/^Behind192.0.2.53:53secondary1 zone behind.*example.com$/);
});

test.each([
  ['a primary that does not answer', { state: 'unreachable' }, /^No answer.*PDNS_DNS_ADDRESS/],
  ['a secondary that does not answer', { ...SECONDARY, state: 'unreachable' }, /^No answer.*over UDP/],
  ['a secondary without the catalog', { ...SECONDARY, state: 'behind', hasCatalog: false }, /current catalog/],
] as const)('the list says what to check for %s', async (_, status, advice) => {
  renderPortal('/operator', {}, nameserverWith({ servers: [aServerStatus(status)] }));
  expect((await findServers())[0]).toHaveTextContent(advice);
});

test('every problem with the settings is shown', async () => {
  const problems = ['PowerDNS does not send NOTIFY.', 'PowerDNS does not allow transfers.'];
  renderPortal('/operator', {}, nameserverWith({ problems }));
  for (const problem of problems) expect(await screen.findByText(problem)).toBeVisible();
});

test('a secondary cannot be set up until SECONDARIES is set', async () => {
  renderPortal('/operator', {}, nameserverWith({ servers: [aServerStatus()] }));
  expect(await findButton('Set up a secondary')).toHaveAttribute('aria-disabled', 'true');
  expect(screen.getByText(/A domain needs a second nameserver/)).toBeVisible();
});

test('the configuration is for the chosen software and address, and is hidden once the form changes', async () => {
  const { user } = renderPortal('/operator');
  await user.click(await findButton('Set up a secondary'));
  const panel = await findPanel();
  await user.selectOptions(panel.getByLabelText('Software'), 'BIND');
  await user.type(panel.getByLabelText('Primary’s address'), '192.0.2.9{Enter}');
  expect(await panel.findByText('/etc/bind.conf')).toBeVisible();
  expect(panel.getByText('The secondary will transfer zones from 192.0.2.9')).toBeVisible();
  expect(panel.getByText('systemctl restart bind')).toBeVisible();
  await user.selectOptions(panel.getByLabelText('Software'), 'Knot DNS');
  expect(panel.queryByText('/etc/bind.conf')).toBeNull();
});

test('a failure to fetch the configuration is shown below the form', async () => {
  const { user } = renderPortal('/operator?panel=secondary', {}, fails(getSecondarySetupRoute));
  await user.click(await findButton('Show the configuration'));
  const panel = await findPanel();
  expect(await panel.findByText(MOCK_REQUEST_ID)).toBeVisible();
  expect(panel.getByLabelText('Software')).toBeVisible();
});

test('while PowerDNS is down, the page says so without waiting for its zones', async () => {
  renderPortal(
    '/operator',
    {},
    nameserverWith({ state: 'down', error: 'PowerDNS did not answer in time.' }),
    stalls(listForeignZonesRoute),
  );
  expect(await screen.findByText('PowerDNS did not answer in time.')).toBeVisible();
  expect(screen.queryByText(/that the portal does not own/)).toBeNull();
});

import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { getSigningRoute } from '@contract/routes/signing';
import { aZone } from '@/systems/dns-zones/mocks';
import { daysAgo, ZONE } from '@/testing/fixtures';
import { fails, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { server } from '@/testing/mock-server';
import { findButton, findConfirmation, lastWrite, renderPortal, watchRequests } from '@/testing/render';
import { MOCK_DS, signingWith } from '../mocks';

const signed = { zones: [aZone({ dnssec: true })] };

test('turning signing on shows the DS record, and turning it off warns to remove that record first', async () => {
  const { user } = renderPortal(`${ZONE}/settings`);
  await user.click(await findButton('Turn signing on'));
  await screen.findByText(MOCK_DS);
  await user.click(await findButton('Turn signing off'));
  expect((await findConfirmation()).getByText(/Remove the DS record at the registrar first/)).toBeVisible();
});

test('signing can be turned off while the keys cannot be fetched', async () => {
  const { user } = renderPortal(`${ZONE}/settings`, signed, fails(getSigningRoute));
  await screen.findByText(MOCK_REQUEST_ID);
  await user.click(await findButton('Turn signing off'));
  await user.type((await findConfirmation()).getByRole('textbox'), 'example.com{Enter}');
  expect(await findButton('Turn signing on')).toBeVisible();
});

test('while signing is being turned off, it can be turned on again', async () => {
  renderPortal(`${ZONE}/settings`, signed, signingWith({ enabled: false, signedUntil: daysAgo(-1) }));
  await screen.findByText('Signing is being turned off');
  expect(screen.getByRole('button', { name: 'Turn signing on' })).toBeVisible();
  expect(screen.queryByText(MOCK_DS)).toBeNull();
});

test.each([
  ['Sign with the previous keys', { enabled: true, previousKeys: true }],
  ['Turn signing on, Replace the keys', { enabled: true }],
])('while the previous keys are saved, “%s” sends %j', async (button, body) => {
  const handler = signingWith({ enabled: false, ds: [], previousKeysUntil: daysAgo(-20) });
  const { user } = renderPortal(`${ZONE}/settings`, {}, handler);
  await screen.findByText('The previous keys are still saved');
  const requests = watchRequests();
  for (const name of button.split(', ')) await user.click(await findButton(name));
  await findButton('Turn signing off');
  expect(await lastWrite(requests)).toEqual(body);
});

test.each([
  ['a signed', true, /keeps its DS record in parent.example up to date/],
  ['an unsigned', false, /only once parent.example is signed too/],
])('with %s parent zone in the portal, the portal manages the DS record', async (_, isSigned, description) => {
  const handler = signingWith({ parent: { name: 'parent.example', isSigned } });
  const { user } = renderPortal(`${ZONE}/settings`, signed, handler);
  await screen.findByText(description);
  await user.click(await findButton('Turn signing off'));
  expect((await findConfirmation()).getByText(/The portal first removes the DS record/)).toBeVisible();
});

test('the delegation is checked only on request', async () => {
  const requests = watchRequests();
  const { user } = renderPortal(`${ZONE}/settings`);
  const button = await findButton('Check the delegation');
  expect(requests.filter(({ url }) => url.includes('delegation'))).toEqual([]);
  await user.click(button);
  expect(await screen.findByText('ns.example.org.')).toBeVisible();
});

test('overwriting sends the digest of the differences that were shown', async () => {
  const { user } = renderPortal(`${ZONE}/settings?panel=drift`);
  const button = await findButton('Overwrite PowerDNS');
  const requests = watchRequests();
  await user.click(button);
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  expect(await lastWrite(requests)).toEqual({ action: 'overwrite', digest: 'shown' });
});

test('signing with new keys asks first, also if the page did not know of the previous ones', async () => {
  const { user } = renderPortal(`${ZONE}/settings`);
  const turnOn = await findButton('Turn signing on');
  server.use(signingWith({ enabled: false, ds: [], previousKeysUntil: daysAgo(-30) }));
  const requests = watchRequests();
  await user.click(turnOn);
  expect((await findConfirmation()).getByText(/previous keys are deleted for good/)).toBeVisible();
  expect(lastWrite(requests)).toBeUndefined();
});

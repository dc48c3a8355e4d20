import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ORG } from '@/testing/fixtures';
import { findButton, renderPortal, watchRequests } from '@/testing/render';
import { activityFixtures, anEmergencyEntry, outsideActivityFixtures } from '../mocks';

test('an entry expands to show its change and request ID, and clicking its actor filters the list', async () => {
  const { user, router } = renderPortal(`${ORG}/activity`);
  await user.click(await findButton('Changed api A'));
  expect(screen.getAllByRole('row')[1]).toHaveTextContent(/Before.*192\.0\.2\.19.*After.*192\.0\.2\.20.*request-3/);
  await user.click(await findButton('engineer'));
  await waitFor(() => expect(screen.getAllByRole('row')).toHaveLength(2));
  expect(router.state.location.search).toEqual({ actor: 'engineer@example.com' });
});

test('a date range includes the whole of its first and last day', async () => {
  const requests = watchRequests();
  renderPortal(`${ORG}/activity?from=2026-03-01&to=2026-03-01`);
  await findButton('Changed api A');
  const query = new URL(requests.find(({ url }) => url.includes('activity'))!.url).searchParams;
  expect(Date.parse(query.get('to')!) - Date.parse(query.get('from')!)).toBe(86_399_999);
});

test('entries by an operator and by the portal itself are marked, and a member’s are not', async () => {
  renderPortal(`${ORG}/activity`, { activity: [activityFixtures()[0]!, ...outsideActivityFixtures()] });
  expect(await screen.findByRole('row', { name: /Member’s account disabled/ })).toHaveTextContent('rootOperator');
  expect(screen.getByRole('row', { name: /Invitation no longer valid/ })).toHaveTextContent('Cloud PortalSystem');
  expect(screen.getByRole('row', { name: /Changed api A/ })).not.toHaveTextContent(/Operator|System/);
});

test('a change request’s entry links to it, and shows the reason for an emergency', async () => {
  renderPortal(`${ORG}/activity`, { activity: [anEmergencyEntry()] });
  expect(await screen.findByRole('row', { name: /Review skipped in an emergency/ })).toHaveTextContent(
    'Emergency reason: The old cluster is down.',
  );
  expect(screen.getByRole('link', { name: 'Move the API' })).toHaveAttribute('href', `${ORG}/change-requests/abc`);
});

test('a change that skipped review shows the reason, and links to its request', async () => {
  const changeRequest = { id: 'abc', emergencyReason: 'It is down.' };
  renderPortal(`${ORG}/activity`, { activity: [{ ...activityFixtures()[0]!, changeRequest }] });
  expect(await screen.findByRole('row', { name: /Changed api A/ })).toHaveTextContent('Emergency reason: It is down.');
  expect(screen.getByRole('link', { name: 'Change request' })).toHaveAttribute('href', `${ORG}/change-requests/abc`);
});

test('a zone and a person are picked from lists, and their filters name them', async () => {
  const { user, router } = renderPortal(`${ORG}/activity`);
  await user.click(await findButton('Filter by zone'));
  await user.click(await screen.findByLabelText(/^example\.com/));
  await findButton('In example.com');
  await user.click(await findButton('Filter by person'));
  await user.click(await screen.findByLabelText(/^engineer/i));
  await user.click(await findButton('By engineer'));
  await findButton('Filter by person');
  expect(router.state.location.search).toEqual({ zone: 'example.com' });
});

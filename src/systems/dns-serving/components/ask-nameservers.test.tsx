import { getAnswersRoute } from '@contract/routes/nameservers';
import { screen } from '@testing-library/react';
import type { HttpHandler } from 'msw';
import { expect, test } from 'vitest';
import { aZone } from '@/systems/dns-zones/mocks';
import { ZONE } from '@/testing/fixtures';
import { fails, mock, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { findButton, renderPortal, watchRequests } from '@/testing/render';
import { PRIMARY } from '../mocks';

async function expandRecord(...handlers: HttpHandler[]) {
  const { user } = renderPortal(`${ZONE}/records`, {}, ...handlers);
  await user.click(await findButton('api'));
  const button = await findButton('Ask the nameservers');
  return { ask: () => user.click(button) };
}

test('the nameservers are asked only on request, and each answer is listed', async () => {
  const requests = watchRequests();
  const queries = () => requests.filter(({ url }) => url.includes('/answers')).map(({ url }) => new URL(url).search);
  const { ask } = await expandRecord();
  expect(queries()).toEqual([]);
  await ask();
  expect(await screen.findByRole('list', { name: 'Answers' })).toHaveTextContent(
    /Current.*192.0.2.20.*Behind.*192.0.2.19/,
  );
  expect(screen.getByText(/or longer if they ask a nameserver that is behind/)).toBeVisible();
  expect(queries()[0]).toBe('?name=api&type=A');
});

test.each([
  ['current', ['192.0.2.20'], true, false],
  ['behind', [], false, true],
  ['unreachable', [], false, false],
] as const)(
  'once cached answers have expired, a nameserver that is %s is described',
  async (state, values, isExpired, isMissing) => {
    const servers = [{ ...PRIMARY, state, ttl: null, values: [...values] }];
    const { ask } = await expandRecord(mock(getAnswersRoute, () => ({ servers, cachedUntil: null })));
    await ask();
    await screen.findByRole('list', { name: 'Answers' });
    const shown = [/Earlier answers have expired/, 'No such record'].map((text) => screen.queryByText(text) !== null);
    expect(shown).toEqual([isExpired, isMissing]);
  },
);

test('a failure is shown inside the record’s detail', async () => {
  const { ask } = await expandRecord(fails(getAnswersRoute));
  await ask();
  expect(await screen.findByText(MOCK_REQUEST_ID)).toBeVisible();
  expect(screen.getByText('Changes to this name')).toBeVisible();
});

test('there is no button while no nameserver is connected', async () => {
  const { user } = renderPortal(`${ZONE}/records`, { zones: [aZone({ publication: { state: 'unconnected' } })] });
  await user.click(await findButton('api'));
  await screen.findByText('Changes to this name');
  expect(screen.queryByText('Ask the nameservers')).toBeNull();
});

import { checkBeforeSwitchingRoute } from '@contract/routes/transfers';
import { screen } from '@testing-library/react';
import type { HttpHandler } from 'msw';
import { expect, test } from 'vitest';
import { ZONE } from '@/testing/fixtures';
import { failure, intercept } from '@/testing/mock-http';
import { findButton, findPanel, renderPortal } from '@/testing/render';
import { switchCheckWith } from '../mocks';

async function check(...handlers: HttpHandler[]) {
  const { user } = renderPortal(`${ZONE}/settings`, {}, ...handlers);
  await user.click(await findButton('Compare with the old nameserver'));
  await user.type(await screen.findByLabelText('Old nameserver'), 'ns.example.org{Enter}');
  return findPanel();
}

test('lists the differences of every page', async () => {
  const panel = await check();
  await panel.findByText('Found 3 differences in 14 record sets');
  expect(
    panel
      .getAllByRole('row')
      .slice(1)
      .map((row: HTMLElement) => row.textContent),
  ).toEqual(['api A198.51.100.20192.0.2.20', 'mail ADid not answer192.0.2.25', 'www CNAMENo such recordexample.com.']);
});

test('without differences it says that switching is safe, and what was not compared', async () => {
  const panel = await check(switchCheckWith([], []));
  expect(await panel.findByText(/safe to change the delegation/)).toHaveTextContent('only the old nameserver has');
});

test('a refused server is marked at its field', async () => {
  const message = 'ns.example.org has no public IP address.';
  const panel = await check(
    intercept(checkBeforeSwitchingRoute, () => failure('VALIDATION_ERROR', message, [{ field: 'server', message }])),
  );
  await panel.findByText(message);
  expect(panel.getByLabelText('Old nameserver')).toBeInvalid();
});

import { getOperatorAccountRoute, listOperatorAccountsRoute } from '@contract/routes/operator-accounts';
import type { StoryObj } from '@storybook/react-vite';
import { screen } from 'storybook/test';
import { fails, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';

export default { title: 'Pages/Operator accounts' };

const path = '/operator/accounts';

export const Filled = pageStory({ path, shows: 'engineer@example.com' });
export const Empty = pageStory({ path, data: { operatorAccounts: [] }, shows: 'No accounts yet' });
export const Loading = loadingStory(path, listOperatorAccountsRoute);
export const Failed = failedStory(path, listOperatorAccountsRoute);

const panelPath = `${path}?panel=account&id=engineer@example.com`;
const press =
  (name: string): StoryObj['play'] =>
  async ({ userEvent }) =>
    userEvent.click(await screen.findByRole('button', { name }));

export const Account = pageStory({ path: panelPath, shows: 'Make operator' });
export const AccountFailed = pageStory({
  path: panelPath,
  handlers: [fails(getOperatorAccountRoute)],
  shows: MOCK_REQUEST_ID,
});
export const Disable = pageStory({ path: panelPath, act: press('Disable'), shows: /Deploy key/ });
export const Delete = pageStory({
  path: panelPath,
  act: press('Delete'),
  shows: 'Type engineer@example.com to confirm',
});

import { checkBeforeSwitchingRoute } from '@contract/routes/transfers';
import type { StoryObj } from '@storybook/react-vite';
import { screen } from 'storybook/test';
import { ZONE } from '@/testing/fixtures';
import { fails, MOCK_REQUEST_ID, stalls } from '@/testing/mock-http';
import { pageStory } from '@/testing/stories';
import { switchCheckWith } from '../../mocks';

export default { title: 'Pages/Check before switching' };

const path = `${ZONE}/settings?panel=switch-check`;

const act: StoryObj['play'] = async ({ userEvent }) =>
  userEvent.type(await screen.findByLabelText('Old nameserver'), 'ns.example.org{Enter}');

export const Empty = pageStory({ path, shows: 'Old nameserver' });
export const Loading = pageStory({ path, handlers: [stalls(checkBeforeSwitchingRoute)], act, shows: 'Checking…' });
export const Failed = pageStory({ path, handlers: [fails(checkBeforeSwitchingRoute)], act, shows: MOCK_REQUEST_ID });
export const Differences = pageStory({ path, act, shows: 'Did not answer' });
export const Safe = pageStory({ path, handlers: [switchCheckWith([])], act, shows: /safe to change the delegation/ });

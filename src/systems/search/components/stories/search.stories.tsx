import { findPlacesRoute, findRecordsRoute } from '@contract/routes/search';
import type { StoryObj } from '@storybook/react-vite';
import { screen } from 'storybook/test';
import { READ_ONLY, ZONE } from '@/testing/fixtures';
import { fails, MOCK_REQUEST_ID, stalls } from '@/testing/mock-http';
import { pageStory } from '@/testing/stories';

export default { title: 'Pages/Command palette' };

const typing = (text: string, story: Omit<Parameters<typeof pageStory>[0], 'path'>): StoryObj =>
  pageStory({
    path: `${ZONE}/records`,
    async act({ userEvent }) {
      await screen.findByText('Add record');
      await userEvent.keyboard(`{Control>}k{/Control}${text}`);
    },
    ...story,
  });

export const Filled = typing('', { shows: 'Acme Inc.' });
export const Records = typing('192.0.2.20', { shows: 'api.example.com A' });
export const Empty = typing('no such thing', { shows: /Nothing that you have access to/ });
export const Loading = typing('www', {
  handlers: [findPlacesRoute, findRecordsRoute].map(stalls),
  shows: 'Searching…',
});
export const Failed = typing('www', {
  handlers: [findPlacesRoute, findRecordsRoute].map(fails),
  shows: MOCK_REQUEST_ID,
});
export const ReadOnly = typing('add', { data: { permissions: READ_ONLY }, shows: 'On this page' });

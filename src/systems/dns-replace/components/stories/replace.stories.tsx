import { listMatchesRoute } from '@contract/routes/replacements';
import { screen, userEvent } from 'storybook/test';
import { ORG } from '@/testing/fixtures';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';

export default { title: 'Pages/Find and replace' };

const path = `${ORG}/replace?value=192.0.2.10`;

export const Start = pageStory({ path: `${ORG}/replace`, shows: 'Search all zones' });
export const Filled = pageStory({ path, shows: 'www.example.org' });
export const Empty = pageStory({ path, data: { matches: [] }, shows: 'Nothing matches' });
export const Loading = loadingStory(path, listMatchesRoute);
export const Failed = failedStory(path, listMatchesRoute);
export const Replace = pageStory({ path: `${path}&panel=replace`, shows: 'Replace with' });
export const Skipped = pageStory({
  path: `${path}&panel=delete`,
  act: async () => userEvent.click(await screen.findByRole('button', { name: 'Preview' })),
  shows: '1 record set will be skipped',
});

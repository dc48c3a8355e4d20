import { listClaimedNamesRoute } from '@contract/routes/operator-tenants';
import { screen } from 'storybook/test';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';

export default { title: 'Pages/Operator zone names' };

const path = '/operator/zones';

export const Filled = pageStory({ path, shows: /kept until/ });
export const Empty = pageStory({ path, data: { zoneNames: [] }, shows: 'Nobody has created a zone yet' });
export const Loading = loadingStory(path, listClaimedNamesRoute);
export const Failed = failedStory(path, listClaimedNamesRoute);
export const FreeName = pageStory({
  path,
  act: async ({ userEvent }) =>
    userEvent.click(await screen.findByRole('button', { name: 'Free the name example.com' })),
  shows: /stops answering/,
});

import { listActivityRoute } from '@contract/routes/activity';
import { ORG } from '@/testing/fixtures';
import { failedStory, forbiddenStory, loadingStory, pageStory } from '@/testing/stories';
import { outsideActivityFixtures } from '../../mocks';

export default { title: 'Pages/Activity' };

const path = `${ORG}/activity`;

export const Filled = pageStory({ path, shows: 'Service account created' });
export const Loading = loadingStory(path, listActivityRoute);
export const Failed = failedStory(path, listActivityRoute);
export const Forbidden = forbiddenStory(path);
export const Empty = pageStory({ path, data: { activity: [] }, shows: 'Nothing matches' });
export const ByOperator = pageStory({
  path,
  data: { activity: outsideActivityFixtures() },
  shows: /Done as an operator/,
});

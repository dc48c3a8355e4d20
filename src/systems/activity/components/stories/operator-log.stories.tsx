import { listOperatorLogRoute } from '@contract/routes/activity';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';

export default { title: 'Pages/Operator log' };

const path = '/operator/log';

export const Filled = pageStory({ path, shows: 'Zone name freed' });
export const Empty = pageStory({ path, data: { operatorLog: [] }, shows: 'No entries yet' });
export const Loading = loadingStory(path, listOperatorLogRoute);
export const Failed = failedStory(path, listOperatorLogRoute);

import { listChangesRoute } from '@contract/routes/history';
import { ZONE } from '@/testing/fixtures';
import { failedStory, forbiddenStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';

export default { title: 'Pages/History' };

const path = `${ZONE}/history`;

export const Filled = pageStory({ path, shows: 'Move the API to the new cluster' });
export const Empty = pageStory({ path: `${path}?name=nowhere`, shows: 'Nothing matches' });
export const Loading = loadingStory(path, listChangesRoute, 'tab');
export const Failed = failedStory(path, listChangesRoute);
export const Forbidden = forbiddenStory(path);
export const Change = pageStory({ path: `${path}?panel=change&id=4`, shows: '192.0.2.19' });
export const ReadOnly = readOnlyStory(`${path}?panel=change&id=3`);
export const Restore = pageStory({ path: `${path}?panel=restore&id=3`, shows: /Nothing is saved yet/ });

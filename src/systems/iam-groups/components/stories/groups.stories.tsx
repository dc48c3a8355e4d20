import { ORG } from '@/testing/fixtures';
import { failedStory, forbiddenStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';

export default { title: 'Pages/Groups' };

const path = `${ORG}/groups`;
const api = 'organizations/:org/groups';

export const Filled = pageStory({ path, shows: 'On call' });
export const Loading = loadingStory(path, api);
export const Failed = failedStory(path, api);
export const Forbidden = forbiddenStory(path);
export const ReadOnly = readOnlyStory(path);
export const Empty = pageStory({ path, data: { groups: [] }, shows: 'No groups yet' });
export const Members = pageStory({ path: `${path}?panel=members&id=On+call`, shows: 'Add contractor@example.com' });

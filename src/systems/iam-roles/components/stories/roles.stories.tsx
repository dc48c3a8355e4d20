import { listRolesRoute } from '@contract/routes/roles';
import { ORG } from '@/testing/fixtures';
import { failedStory, forbiddenStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';

export default { title: 'Pages/Roles' };

const path = `${ORG}/roles`;

export const Filled = pageStory({ path, shows: 'auditor' });
export const Loading = loadingStory(path, listRolesRoute);
export const Failed = failedStory(path, listRolesRoute);
export const Forbidden = forbiddenStory(path);
export const ReadOnly = readOnlyStory(path);
export const Empty = pageStory({ path: `${path}?search=nothing`, shows: 'Nothing matches' });
export const Edit = pageStory({ path: `${path}?panel=edit&id=auditor`, shows: 'Members and access' });

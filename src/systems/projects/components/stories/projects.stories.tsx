import { getProjectRoute, listProjectsRoute } from '@contract/routes/projects';
import { ORG, PROJECT } from '@/testing/fixtures';
import { failedStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';

export default { title: 'Pages/Projects' };

const path = `${ORG}/projects`;

export const Filled = pageStory({ path, shows: 'Staging' });
export const Empty = pageStory({ path, data: { projects: [] }, shows: 'No projects yet' });
export const Loading = loadingStory(path, listProjectsRoute);
export const Failed = failedStory(path, listProjectsRoute);
export const ReadOnly = readOnlyStory(path);
export const New = pageStory({ path: `${path}?panel=new`, shows: 'Create project' });

export const Settings = pageStory({ path: `${PROJECT}/settings`, shows: 'Delete this project' });
export const SettingsLoading = loadingStory(`${PROJECT}/settings`, getProjectRoute, 'form');
export const SettingsFailed = failedStory(`${PROJECT}/settings`, getProjectRoute);
export const SettingsReadOnly = readOnlyStory(`${PROJECT}/settings`);

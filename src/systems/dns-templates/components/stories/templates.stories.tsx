import { listTemplatesRoute } from '@contract/routes/templates';
import { ORG } from '@/testing/fixtures';
import { failedStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';

export default { title: 'Pages/Templates' };

const path = `${ORG}/templates`;

export const Filled = pageStory({ path, shows: '1 behind' });
export const Empty = pageStory({ path, data: { templates: [] }, shows: 'No templates yet' });
export const Loading = loadingStory(path, listTemplatesRoute);
export const Failed = failedStory(path, listTemplatesRoute);
export const ReadOnly = readOnlyStory(path);
export const New = pageStory({ path: `${path}?panel=new`, shows: 'Add a record' });
export const Upload = pageStory({ path: `${path}?panel=upload`, shows: 'Template as JSON' });

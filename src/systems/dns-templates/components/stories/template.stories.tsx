import { getTemplateRoute } from '@contract/routes/templates';
import { ORG } from '@/testing/fixtures';
import { at } from '@/testing/mock-http';
import { failedStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';

export default { title: 'Pages/Template' };

const path = `${ORG}/templates/web-shop`;

export const Filled = pageStory({ path, shows: '1 zone is behind' });
export const Unused = pageStory({ path: `${ORG}/templates/no-mail`, shows: /It is not applied in any zone/ });
export const Loading = loadingStory(path, at(getTemplateRoute, { id: 'web-shop' }), 'form');
export const Failed = failedStory(path, at(getTemplateRoute, { id: 'web-shop' }));
export const ReadOnly = readOnlyStory(path);
export const Edit = pageStory({ path: `${path}?panel=edit`, shows: 'Remove record 3' });
export const ApplyToZones = pageStory({ path: `${path}?panel=apply`, shows: 'Search by name' });

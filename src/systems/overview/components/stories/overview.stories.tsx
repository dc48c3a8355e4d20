import { getOverviewRoute } from '@contract/routes/overview';
import { READ_ONLY } from '@/testing/fixtures';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';
import { quietOverview } from '../../mocks';

export default { title: 'Pages/Overview' };

const path = '/orgs/acme/overview';

export const Filled = pageStory({ path, shows: /has 1 error in its records/ });
export const Quiet = pageStory({ path, data: { overview: quietOverview() }, shows: 'Nothing needs attention.' });
export const Empty = pageStory({ path, data: { zones: [] }, shows: 'Create your first zone' });
export const ReadOnly = pageStory({ path, data: { zones: [], permissions: READ_ONLY }, shows: 'No zones yet' });
export const Loading = loadingStory(path, getOverviewRoute);
export const Failed = failedStory(path, getOverviewRoute);

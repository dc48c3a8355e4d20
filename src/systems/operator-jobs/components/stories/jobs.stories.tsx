import { getJobSummaryRoute, listJobsRoute } from '@contract/routes/jobs';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';

export default { title: 'Pages/Operator jobs' };

const path = '/operator/jobs';

export const Filled = pageStory({ path, shows: /421 Try again later/ });
export const Empty = pageStory({ path, data: { jobs: [] }, shows: 'All background work is done' });
export const NoMatches = pageStory({ path: `${path}?kind=purge`, shows: 'Nothing matches' });
export const Loading = loadingStory(path, getJobSummaryRoute);
export const Failed = failedStory(path, getJobSummaryRoute);
export const ListFailed = failedStory(path, listJobsRoute);

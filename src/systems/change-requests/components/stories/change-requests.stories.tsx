import { listRequestsRoute } from '@contract/routes/change-requests';
import { ORG } from '@/testing/fixtures';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';

export default { title: 'Pages/Change requests' };

const path = `${ORG}/change-requests`;

export const Filled = pageStory({ path, shows: 'Move the API to Frankfurt' });
export const Empty = pageStory({ path, data: { changeRequests: [] }, shows: 'No change requests yet' });
export const Loading = loadingStory(path, listRequestsRoute);
export const Failed = failedStory(path, listRequestsRoute);

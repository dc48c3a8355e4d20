import { failedStory, loadingStory, pageStory } from '@/testing/stories';

export default { title: 'Pages/Nameserver' };

const path = '/operator';

export const Filled = pageStory({ path, shows: 'legacy.example' });
export const Empty = pageStory({ path, data: { foreignZones: [] }, shows: 'There is nothing to adopt' });
export const Loading = loadingStory(path, 'operator/nameserver');
export const Failed = failedStory(path, 'operator/foreign-zones');
export const Backlog = pageStory({ path: `${path}?panel=backlog`, shows: 'PowerDNS answered 500.' });
export const Adopt = pageStory({ path: `${path}?panel=adopt`, shows: 'Acme Inc.' });

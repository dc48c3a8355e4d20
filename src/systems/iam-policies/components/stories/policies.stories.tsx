import { listPoliciesRoute } from '@contract/routes/policies';
import { ORG, PROJECT, ZONE } from '@/testing/fixtures';
import { failedStory, forbiddenStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';

export default { title: 'Pages/Policies' };

const path = `${ORG}/policies`;

export const Filled = pageStory({ path, shows: 'project production' });
export const Loading = loadingStory(path, listPoliciesRoute);
export const Failed = failedStory(path, listPoliciesRoute);
export const Forbidden = forbiddenStory(path);
export const ReadOnly = readOnlyStory(path);
export const Empty = pageStory({ path: `${path}?search=nothing`, shows: 'Nothing matches' });
export const New = pageStory({ path: `${path}?panel=new`, shows: 'engineer@example.com' });
export const Explain = pageStory({ path: `${path}?panel=explain`, shows: 'Record name' });
export const ProjectAccess = pageStory({ path: `${PROJECT}/access`, shows: 'Inherited' });
export const ZoneAccess = pageStory({ path: `${ZONE}/access`, shows: /Only TXT records named _acme-challenge/ });

import { listAllOrganizationsRoute } from '@contract/routes/operator-tenants';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';

export default { title: 'Pages/Operator organizations' };

const path = '/operator/organizations';

export const Filled = pageStory({ path, shows: 'No owner can sign in' });
export const Empty = pageStory({
  path,
  data: { allOrganizations: [] },
  shows: 'Nobody has created an organization yet',
});
export const Loading = loadingStory(path, listAllOrganizationsRoute);
export const Failed = failedStory(path, listAllOrganizationsRoute);
export const NameOwner = pageStory({ path: `${path}?panel=owner&id=globex`, shows: 'Make owner' });

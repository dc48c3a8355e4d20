import { listGroupsRoute } from '@contract/routes/groups';
import { sessionFixture } from '@/systems/session/mocks';
import { ORG } from '@/testing/fixtures';
import { failedStory, forbiddenStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';
import { aGroup } from '../../mocks';

export default { title: 'Pages/Groups' };

const path = `${ORG}/groups`;

export const Filled = pageStory({ path, shows: 'On call' });
export const Loading = loadingStory(path, listGroupsRoute);
export const Failed = failedStory(path, listGroupsRoute);
export const Forbidden = forbiddenStory(path);
export const ReadOnly = readOnlyStory(path);
export const Empty = pageStory({ path, data: { groups: [] }, shows: 'No groups yet' });
export const Members = pageStory({ path: `${path}?panel=members&id=On+call`, shows: 'Add contractor@example.com' });

const data = {
  session: sessionFixture({ singleSignOn: 'Example ID' }),
  groups: [aGroup({ name: 'On call', providerGroup: 'dns-on-call' })],
};

export const Following = pageStory({ path, data, shows: 'Follows dns-on-call' });
export const FollowingEdit = pageStory({
  path: `${path}?panel=edit&id=On+call`,
  data,
  shows: 'Follows the provider’s group',
});
export const FollowingMembers = pageStory({
  path: `${path}?panel=members&id=On+call`,
  data,
  shows: /is synced at each/,
});

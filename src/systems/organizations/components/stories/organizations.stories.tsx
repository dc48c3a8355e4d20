import { getOrganizationRoute, listOrganizationsRoute } from '@contract/routes/organizations';
import { sessionFixture } from '@/systems/session/mocks';
import { ORG } from '@/testing/fixtures';
import { failedStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';
import { anOrganization, secondFactorHandlers } from '../../mocks';

export default { title: 'Pages/Organizations' };

export const Filled = pageStory({ path: '/orgs', shows: 'Acme Inc.' });
export const Empty = pageStory({ path: '/orgs', data: { organizations: [] }, shows: 'Create your first zone' });
export const Loading = loadingStory('/orgs', listOrganizationsRoute);
export const Failed = failedStory('/orgs', listOrganizationsRoute);
export const New = pageStory({ path: '/orgs?panel=new', shows: 'Create organization' });
export const NotFound = pageStory({ path: '/orgs/unknown/projects', shows: 'There is nothing here' });
export const OnlyOperatorsCreate = pageStory({
  path: '/orgs',
  data: { organizations: [], session: { ...sessionFixture({ createOrganizations: 'operators' }), operator: false } },
  shows: 'You are not in an organization yet',
});
export const SecondFactorMissing = pageStory({
  path: `${ORG}/projects`,
  handlers: secondFactorHandlers(),
  shows: 'Go to your account page',
});

export const Settings = pageStory({ path: `${ORG}/settings`, shows: 'Delete this organization' });
export const SettingsLoading = loadingStory(`${ORG}/settings`, getOrganizationRoute, 'form');
export const SettingsFailed = failedStory(`${ORG}/settings`, getOrganizationRoute);
export const SettingsReadOnly = readOnlyStory(`${ORG}/settings`);
export const SettingsWithSecondFactor = pageStory({
  path: `${ORG}/settings`,
  data: { organizations: [{ ...anOrganization({ name: 'acme' }), requireSecondFactor: true }] },
  shows: 'Turn off',
});

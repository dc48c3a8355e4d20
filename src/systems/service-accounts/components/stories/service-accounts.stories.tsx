import { listServiceAccountsRoute } from '@contract/routes/service-accounts';
import { ORG, ZONE } from '@/testing/fixtures';
import { failedStory, forbiddenStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';

export default { title: 'Pages/Service accounts' };

const path = `${ORG}/service-accounts`;

export const Filled = pageStory({ path, shows: 'Certificates for example.com' });
export const Loading = loadingStory(path, listServiceAccountsRoute);
export const Failed = failedStory(path, listServiceAccountsRoute);
export const Forbidden = forbiddenStory(path);
export const ReadOnly = readOnlyStory(path);
export const Empty = pageStory({ path, data: { serviceAccounts: [] }, shows: 'No service accounts yet' });
export const Tokens = pageStory({ path: `${path}?panel=tokens&id=Certificates`, shows: 'Web servers' });
export const ForCertificates = pageStory({ path: `${ZONE}/access?panel=certificates`, shows: 'Create token' });
export const ForDynamicDns = pageStory({ path: `${ZONE}/access?panel=dynamic-dns`, shows: 'Host name' });

import { listFindingsRoute } from '@contract/routes/health';
import { repairSubzoneRoute } from '@contract/routes/subzones';
import { screen, within } from 'storybook/test';
import { ZONE } from '@/testing/fixtures';
import { fails, MOCK_REQUEST_ID, stalls } from '@/testing/mock-http';
import { failedStory, forbiddenStory, loadingStory, pageStory } from '@/testing/stories';
import { HIDDEN_RECORD, MISSING_DOT } from '../../mocks';

export default { title: 'Pages/Health' };

const path = `${ZONE}/health`;

export const Filled = pageStory({ path, shows: /does not exist in this zone/ });
export const Empty = pageStory({ path, data: { findings: [] }, shows: 'No problems found' });
export const Loading = loadingStory(path, listFindingsRoute, 'tab');
export const Failed = failedStory(path, listFindingsRoute);
export const Forbidden = forbiddenStory(path);
export const WithFix = pageStory({ path, data: { findings: [MISSING_DOT] }, shows: 'Add the dot' });
export const MissingPtrs = pageStory({
  path: `${path.replace('example.com', '2.0.192.in-addr.arpa')}?panel=missing-ptrs`,
  shows: 'api.example.com.',
});

const repair = { path: `${path}?panel=repair&id=dev.example.com`, data: { findings: [HIDDEN_RECORD] } };

export const Repair = pageStory({ ...repair, shows: 'Changes in dev.example.com' });
export const RepairLoading = pageStory({
  ...repair,
  handlers: [stalls(repairSubzoneRoute)],
  async act() {
    await within(await screen.findByRole('dialog')).findByLabelText('Loading');
  },
  shows: 'Repair dev.example.com',
});
export const RepairFailed = pageStory({ ...repair, handlers: [fails(repairSubzoneRoute)], shows: MOCK_REQUEST_ID });

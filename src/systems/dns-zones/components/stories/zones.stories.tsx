import { createZoneRoute } from '@contract/routes/new-zone';
import { listRecordsRoute } from '@contract/routes/records';
import { getParentZoneRoute } from '@contract/routes/subzones';
import { moveZoneRoute } from '@contract/routes/zone-move';
import { getZoneRoute, listZonesRoute } from '@contract/routes/zones';
import type { StoryObj } from '@storybook/react-vite';
import { screen } from 'storybook/test';
import { PROJECT, ZONE } from '@/testing/fixtures';
import { fails, MOCK_REQUEST_ID, stalls } from '@/testing/mock-http';
import { failedStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';
import { aZone, previewsMove } from '../../mocks';
import type { Publication } from '../../types';

export default { title: 'Pages/Zones' };

const path = `${PROJECT}/zones`;

export const Filled = pageStory({ path, shows: 'bücher.example' });
export const Empty = pageStory({ path, data: { zones: [] }, shows: 'No zones yet' });
export const Loading = loadingStory(path, listZonesRoute);
export const Failed = failedStory(path, listZonesRoute);
export const ReadOnly = readOnlyStory(path);
export const New = pageStory({ path: `${path}?panel=new`, shows: 'Create zone' });

const submitSubzone: StoryObj['play'] = async ({ userEvent }) =>
  userEvent.type(await screen.findByLabelText('Domain name'), 'dev.example.com{Enter}');

export const NewSubzone = pageStory({ path: `${path}?panel=new`, act: submitSubzone, shows: 'Changes in example.com' });
export const NewSubzoneFailed = pageStory({
  path: `${path}?panel=new`,
  handlers: [fails(createZoneRoute)],
  act: submitSubzone,
  shows: MOCK_REQUEST_ID,
});

export const Settings = pageStory({ path: `${ZONE}/settings`, shows: 'hostmaster@example.com' });
export const SettingsLoading = loadingStory(`${ZONE}/settings`, listRecordsRoute, 'form');
export const SettingsFailed = failedStory(`${ZONE}/settings`, getZoneRoute);
export const SettingsReadOnly = readOnlyStory(`${ZONE}/settings`);
export const SubzoneSettings = pageStory({
  path: `${path}/dev.example.com/settings`,
  data: { zones: [aZone(), aZone({ name: 'dev.example.com' })] },
  shows: 'Move its records back into example.com',
});
export const ParentFailed = failedStory(`${ZONE}/settings`, getParentZoneRoute);

const move: Pick<Parameters<typeof pageStory>[0], 'path' | 'act'> = {
  path: `${ZONE}/settings?panel=move`,
  act: async ({ userEvent }) => userEvent.click(await screen.findByRole('radio', { name: /staging/ })),
};

export const Move = pageStory({ ...move, shows: 'contractor@example.com' });
export const MoveWithCounts = pageStory({
  ...move,
  handlers: [previewsMove({ subjects: [] })],
  shows: 'Gain permissions',
});
export const MoveAffectingNobody = pageStory({
  ...move,
  handlers: [previewsMove({ gaining: 0, losing: 0, subjects: [] })],
  shows: /Nobody gains or loses/,
});
export const MoveLoading = pageStory({
  ...move,
  handlers: [stalls(moveZoneRoute)],
  shows: /Checking who gains/,
});
export const MoveFailed = pageStory({ ...move, handlers: [fails(moveZoneRoute)], shows: MOCK_REQUEST_ID });

const published = (publication: Publication, shows: RegExp): StoryObj =>
  pageStory({ path: `${ZONE}/records`, data: { zones: [aZone({ publication })] }, shows });

export const Unconnected = published(
  { state: 'unconnected', error: 'Install PowerDNS, then restart the portal.' },
  /Install PowerDNS/,
);
export const Publishing = published(
  { state: 'pending', progress: { done: 35_000, total: 100_000 } },
  /35,000 of 100,000/,
);
export const PartlyLive = published({ state: 'live', servers: { current: 1, total: 2 } }, /Live on 1 of 2/);
export const NotPublished = published(
  { state: 'failed', error: 'PowerDNS refused the API key.' },
  /refused the API key/,
);

export const Deleted = pageStory({ path: `${path}?panel=deleted`, shows: 'old.example' });

import { createZoneFromFileRoute } from '@contract/routes/zone-files';
import type { StoryObj } from '@storybook/react-vite';
import { screen } from 'storybook/test';
import { PROJECT } from '@/testing/fixtures';
import { fails, stalls } from '@/testing/mock-http';
import { pageStory } from '@/testing/stories';
import { APEX_CNAME_FILE, aZoneFile } from '../../mocks';

export default { title: 'Pages/Import many zones' };

const path = `${PROJECT}/zones?panel=import-many`;

const choosing =
  (...buttons: string[]): StoryObj['play'] =>
  async ({ userEvent }) => {
    await userEvent.upload(await screen.findByLabelText(/Drop one file for each zone/), [
      aZoneFile('a.example'),
      aZoneFile('b.example', APEX_CNAME_FILE),
      aZoneFile('c.example', 'www A 192.0.2.256'),
    ]);
    for (const name of buttons) await userEvent.click(await screen.findByRole('button', { name }));
  };

export const Empty = pageStory({ path, shows: /Drop one file for each zone/ });
export const Loading = pageStory({
  path,
  handlers: [stalls(createZoneFromFileRoute)],
  act: choosing(),
  shows: 'Reading files: 0 of 3.',
});
export const Failed = pageStory({
  path,
  handlers: [fails(createZoneFromFileRoute)],
  act: choosing(),
  shows: 'Retry 3 previews',
});
export const Previewed = pageStory({ path, act: choosing(), shows: 'Create 2 zones' });
export const Created = pageStory({ path, act: choosing('Create 2 zones'), shows: 'Created 2 of 3 zones' });

import { transferForZoneRoute } from '@contract/routes/transfers';
import { importFileRoute } from '@contract/routes/zone-files';
import type { StoryObj } from '@storybook/react-vite';
import { screen } from 'storybook/test';
import { PROJECT, ZONE } from '@/testing/fixtures';
import { fails, MOCK_REQUEST_ID, stalls } from '@/testing/mock-http';
import { pageStory } from '@/testing/stories';
import { APEX_CNAME_FILE, SAMPLE_FILE, SAMPLE_TABLE } from '../../mocks';

export default { title: 'Pages/Import' };

const path = `${ZONE}/records?panel=import`;

const pasting =
  (text: string, ...buttons: string[]): StoryObj['play'] =>
  async ({ userEvent }) => {
    await userEvent.click(await screen.findByLabelText('Or paste its text'));
    await userEvent.paste(text);
    for (const name of buttons) await userEvent.click(await screen.findByRole('button', { name }));
  };

export const Empty = pageStory({ path, shows: 'Drop a file, or choose one' });
export const NewZone = pageStory({ path: `${PROJECT}/zones?panel=import`, shows: 'Domain name' });
export const Loading = pageStory({
  path,
  handlers: [stalls(importFileRoute)],
  act: pasting(SAMPLE_FILE, 'Preview'),
  shows: 'Reading the file…',
});
export const Failed = pageStory({
  path,
  handlers: [fails(importFileRoute)],
  act: pasting(SAMPLE_FILE, 'Preview'),
  shows: MOCK_REQUEST_ID,
});
export const BadLines = pageStory({ path, act: pasting('a A 192.0.2.256\nb MX mail\n', 'Preview'), shows: 'line 2' });
export const Preview = pageStory({ path, act: pasting(SAMPLE_FILE, 'Preview'), shows: '192.0.2.40' });
export const SubzonePreview = pageStory({
  path: `${PROJECT}/zones?panel=import`,
  act: pasting('$ORIGIN dev.example.com.\nwww 300 A 192.0.2.1\n', 'Preview'),
  shows: 'Changes in example.com',
});
export const Done = pageStory({ path, act: pasting(SAMPLE_FILE, 'Preview', 'Apply'), shows: 'Published' });
export const OffersAlias = pageStory({ path, act: pasting(APEX_CNAME_FILE, 'Preview'), shows: /Import apex CNAMEs/ });
export const UnclearColumns = pageStory({ path, act: pasting(SAMPLE_TABLE, 'Preview'), shows: 'Column 4' });

const pulling: StoryObj['play'] = async ({ userEvent }) => {
  await userEvent.click(await screen.findByLabelText('Pull from a nameserver'));
  await userEvent.type(await screen.findByLabelText('Nameserver'), 'ns.example.net');
  await userEvent.click(await screen.findByRole('button', { name: 'Preview' }));
};

export const Pulling = pageStory({
  path,
  handlers: [stalls(transferForZoneRoute)],
  act: pulling,
  shows: 'Pulling the zone…',
});
export const PullFailed = pageStory({
  path,
  handlers: [fails(transferForZoneRoute)],
  act: pulling,
  shows: MOCK_REQUEST_ID,
});
export const Pulled = pageStory({ path, act: pulling, shows: '192.0.2.50' });

export const Export = pageStory({ path: `${ZONE}/records?panel=export`, shows: 'Download CSV' });

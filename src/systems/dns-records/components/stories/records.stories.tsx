import { listRecordsRoute } from '@contract/routes/records';
import type { StoryObj } from '@storybook/react-vite';
import { screen } from 'storybook/test';
import { aZone } from '@/systems/dns-zones/mocks';
import { PROJECT, ZONE } from '@/testing/fixtures';
import { failedStory, loadingStory, pageStory, readOnlyStory } from '@/testing/stories';
import { anAlias, aNumberedSet, aSet } from '../../mocks/fixtures';

export default { title: 'Pages/Records' };

const path = `${ZONE}/records`;

export const Filled = pageStory({ path, shows: 'café' });
export const Large = pageStory({ path: `${PROJECT}/zones/example.org/records`, shows: 'host-0001' });
export const Empty = pageStory({
  path,
  data: { records: {}, zones: [aZone({ lastChange: 1, recordCount: 3 })] },
  shows: 'The zone is ready for its records',
});
export const NoMatch = pageStory({ path: `${path}?search=nowhere`, shows: 'Nothing matches' });
export const Loading = loadingStory(path, listRecordsRoute, 'tab');
export const Failed = failedStory(path, listRecordsRoute);
export const ReadOnly = readOnlyStory(path);

export const Expanded = pageStory({
  path,
  act: async ({ userEvent }) => userEvent.click(await screen.findByRole('button', { name: 'mail._domainkey' })),
  shows: 'mail._domainkey.example.com.',
});

const refusal = 'It conflicts with an ALIAS record.';

export const Refused = pageStory({
  path,
  data: {
    records: { 'example.com': [aSet('www', 'CNAME', ['example.com.'], { refusal })] },
    zones: [aZone({ publication: { state: 'failed', error: refusal, refused: 1 } })],
  },
  shows: 'Not served',
});

export const Alias = pageStory({
  path,
  data: { records: { 'example.com': [anAlias('The resolver gave no answer for lb.example.net.')] } },
  act: async ({ userEvent }) => userEvent.click(await screen.findByRole('button', { name: '@' })),
  shows: '198.51.100.7',
});

export const EditNumberedType = pageStory({
  path: `${path}?record=device+TYPE65280`,
  data: { records: { 'example.com': [aNumberedSet()] } },
  shows: 'Type number',
});

export const NewSrv = pageStory({ path: `${path}?panel=new&type=SRV`, shows: 'Weight' });
export const EditMx = pageStory({ path: `${path}?record=@+MX`, shows: 'Remove value 2' });

export const AlreadyExists = pageStory({
  path: `${path}?panel=new`,
  act: async ({ userEvent }) => userEvent.type(await screen.findByLabelText('IPv4 address'), '192.0.2.12'),
  shows: '@ A already exists',
});

const stageDelete: StoryObj['play'] = async ({ userEvent }) => {
  await userEvent.click(await screen.findByRole('button', { name: 'Delete api A' }));
  await userEvent.click(await screen.findByRole('button', { name: 'Add to draft' }));
  await userEvent.click(await screen.findByLabelText('Select mail A'));
};

export const DraftAndSelection = pageStory({ path, act: stageDelete, shows: '1 set selected' });

export const Review = pageStory({
  path,
  async act(context) {
    await stageDelete(context);
    await context.userEvent.click(await screen.findByRole('button', { name: 'Review and apply' }));
  },
  shows: /applied together/,
});

import { listUsesInZoneRoute } from '@contract/routes/templates';
import { screen, userEvent } from 'storybook/test';
import { PROJECT, ZONE } from '@/testing/fixtures';
import { failedStory, pageStory } from '@/testing/stories';
import { hasDefaultTemplate } from '../../mocks';

export default { title: 'Pages/Templates in zones' };

const handlers = [hasDefaultTemplate({ id: 'web-shop', groups: ['web'], variables: { address: '192.0.2.80' } })];

export const Apply = pageStory({
  path: `${ZONE}/records?panel=apply-template`,
  act: async () => userEvent.selectOptions(await screen.findByLabelText('Template'), 'web-shop'),
  shows: 'Variables',
});
export const Applied = pageStory({ path: `${ZONE}/settings`, shows: 'Take off Web shop at the apex' });
export const AppliedFailed = failedStory(`${ZONE}/settings`, listUsesInZoneRoute);
export const TakeOff = pageStory({
  path: `${ZONE}/settings?panel=remove-template&id=use-1`,
  shows: /removes only what it added/,
});
export const ProjectDefault = pageStory({ path: `${PROJECT}/settings`, handlers, shows: 'address = 192.0.2.80' });
export const NewZone = pageStory({
  path: `${PROJECT}/zones?panel=new`,
  handlers,
  shows: 'The project’s default: Web shop',
});

import { getNameserverRoute, getSecondarySetupRoute, listForeignZonesRoute } from '@contract/routes/operator';
import type { StoryObj } from '@storybook/react-vite';
import { expect, screen, waitFor } from 'storybook/test';
import { SECONDARY } from '@/systems/dns-serving/mocks';
import { fails, MOCK_REQUEST_ID, stalls } from '@/testing/mock-http';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';
import { aServerStatus, nameserverWith } from '../../mocks';

export default { title: 'Pages/Nameserver' };

const path = '/operator';

export const Filled = pageStory({ path, shows: 'legacy.example' });
export const Empty = pageStory({ path, data: { foreignZones: [] }, shows: 'There is nothing to adopt' });
export const Loading = loadingStory(path, getNameserverRoute);
export const Failed = failedStory(path, listForeignZonesRoute);
export const Backlog = pageStory({ path: `${path}?panel=backlog`, shows: 'PowerDNS answered 500.' });
export const Adopt = pageStory({ path: `${path}?panel=adopt`, shows: 'Acme Inc.' });

export const NoSecondary = pageStory({
  path,
  handlers: [nameserverWith({ servers: [aServerStatus()] })],
  shows: /A domain needs a second nameserver/,
});
export const Problems = pageStory({
  path,
  handlers: [
    nameserverWith({
      servers: [aServerStatus(), aServerStatus({ ...SECONDARY, state: 'unreachable' })],
      problems: ['PowerDNS does not send NOTIFY.'],
    }),
  ],
  shows: 'PowerDNS does not send NOTIFY.',
});

const setupPath = `${path}?panel=secondary`;
const findSubmit = (): Promise<HTMLElement> => screen.findByRole('button', { name: 'Show the configuration' });
const submit: StoryObj['play'] = async ({ userEvent }) => userEvent.click(await findSubmit());

export const Secondary = pageStory({ path: setupPath, act: submit, shows: '/etc/knot.conf' });
export const SecondaryLoading = pageStory({
  path: setupPath,
  handlers: [stalls(getSecondarySetupRoute)],
  async act(context) {
    await submit(context);
    await waitFor(async () => expect(await findSubmit()).toHaveAttribute('aria-disabled', 'true'));
  },
  shows: 'Software',
});
export const SecondaryFailed = pageStory({
  path: setupPath,
  handlers: [fails(getSecondarySetupRoute)],
  act: submit,
  shows: MOCK_REQUEST_ID,
});

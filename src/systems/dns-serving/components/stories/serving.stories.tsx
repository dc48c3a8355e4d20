import { getAnswersRoute, listZoneServersRoute } from '@contract/routes/nameservers';
import { getSigningRoute } from '@contract/routes/signing';
import type { StoryObj } from '@storybook/react-vite';
import { screen, within } from 'storybook/test';
import { aZone } from '@/systems/dns-zones/mocks';
import { daysAgo, PROJECT, ZONE } from '@/testing/fixtures';
import { fails, MOCK_REQUEST_ID, stalls } from '@/testing/mock-http';
import { failedStory, pageStory } from '@/testing/stories';
import { MOCK_DS, signingWith } from '../../mocks';

export default { title: 'Pages/Serving' };

const path = `${ZONE}/settings`;
const data = {
  zones: [
    aZone({
      dnssec: true,
      drift: { comparedAt: daysAgo(0), sets: 1 },
      unmanaged: [{ name: '@', type: 'ALIAS', reason: 'The portal does not manage ALIAS records.' }],
    }),
  ],
};

export const SignedAndDrifted = pageStory({ path, data, shows: MOCK_DS });
export const KeysFailed = pageStory({ path, data, handlers: [fails(getSigningRoute)], shows: MOCK_REQUEST_ID });
export const Differences = pageStory({ path: `${path}?panel=drift`, shows: '192.0.2.66' });

export const KeysLoading = pageStory({
  path,
  data,
  handlers: [stalls(getSigningRoute)],
  shows: 'Waiting for the nameserver’s key…',
});
export const SigningBeingTurnedOff = pageStory({
  path,
  handlers: [signingWith({ enabled: false, signedUntil: daysAgo(-1) })],
  shows: 'Signing is being turned off',
});
export const PreviousKeys = pageStory({
  path,
  handlers: [signingWith({ enabled: false, ds: [], previousKeysUntil: daysAgo(-20) })],
  shows: 'Sign with the previous keys',
});
export const SignedSubzone = pageStory({
  path: `${PROJECT}/zones/dev.example.com/settings`,
  data: { zones: [aZone({ dnssec: true }), aZone({ name: 'dev.example.com', dnssec: true })] },
  handlers: [signingWith({ parent: { name: 'example.com', isSigned: true } })],
  shows: /keeps its DS record in example.com/,
});

const records = `${ZONE}/records`;
const panel = `${records}?panel=nameservers`;

export const Nameservers = pageStory({ path: panel, shows: 'Serial 2026010099' });
export const NameserversLoading = pageStory({
  path: panel,
  handlers: [stalls(listZoneServersRoute)],
  async act() {
    await within(await screen.findByRole('dialog')).findByLabelText('Loading');
  },
  shows: 'Nameservers',
});
export const NameserversFailed = failedStory(panel, listZoneServersRoute);

const ask: StoryObj['play'] = async ({ userEvent }) => {
  for (const name of ['api', 'Ask the nameservers']) await userEvent.click(await screen.findByRole('button', { name }));
};

export const Answers = pageStory({ path: records, act: ask, shows: '192.0.2.19' });
export const AnswersLoading = pageStory({
  path: records,
  handlers: [stalls(getAnswersRoute)],
  act: ask,
  shows: 'Asking…',
});
export const AnswersFailed = pageStory({
  path: records,
  handlers: [fails(getAnswersRoute)],
  act: ask,
  shows: MOCK_REQUEST_ID,
});

import { aZone } from '@/systems/dns-zones/mocks';
import { daysAgo, ZONE } from '@/testing/fixtures';
import { fails, MOCK_REQUEST_ID } from '@/testing/mock-http';
import { pageStory } from '@/testing/stories';
import { MOCK_DS } from '../../mocks';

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
export const KeysFailed = pageStory({ path, data, handlers: [fails('zones/:zone/dnssec')], shows: MOCK_REQUEST_ID });
export const Differences = pageStory({ path: `${path}?panel=drift`, shows: '192.0.2.66' });

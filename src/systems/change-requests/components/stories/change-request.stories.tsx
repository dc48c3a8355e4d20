import { getRequestRoute } from '@contract/routes/change-requests';
import type { StoryObj } from '@storybook/react-vite';
import { range } from 'es-toolkit';
import { screen, userEvent } from 'storybook/test';
import { aZone } from '@/systems/dns-zones/mocks';
import { daysAgo, ORG, ZONE } from '@/testing/fixtures';
import { at } from '@/testing/mock-http';
import { failedStory, loadingStory, pageStory } from '@/testing/stories';
import { allowed, aPart, aRequest } from '../../mocks';
import type { ChangeRequest } from '../../types';

export default { title: 'Pages/Change request' };

const path = `${ORG}/change-requests/move`;

const requestStory = (request: Partial<ChangeRequest>, shows: string | RegExp, search = ''): StoryObj =>
  pageStory({ path: path + search, data: { changeRequests: [aRequest(request)] }, shows });

export const Filled = pageStory({ path, shows: 'Is the new cluster ready?' });
export const Loading = loadingStory(path, at(getRequestRoute, { id: 'move' }), 'form');
export const Failed = failedStory(path, at(getRequestRoute, { id: 'move' }));
export const ReadOnly = requestStory(
  { hasHiddenParts: true, actions: [{ action: 'approve', refusal: 'You need the permission records.approve.' }] },
  /You need the permission/,
);
export const Emergency = pageStory({ path: `${ORG}/change-requests/outage`, shows: 'The first site is down.' });
export const Scheduled = requestStory(
  {
    state: 'scheduled',
    applyAt: daysAgo(-2),
    lowerTtl: { to: 60 },
    timeline: [
      { step: 'lower', at: daysAgo(1), doneAt: daysAgo(1) },
      { step: 'apply', at: daysAgo(-2), doneAt: null },
      { step: 'raise', at: daysAgo(-3), doneAt: null },
    ],
    actions: allowed('withdraw'),
  },
  'Lowered the TTLs',
);
export const Late = requestStory(
  { state: 'scheduled', isLate: true, applyAt: daysAgo(1), actions: allowed('apply', 'withdraw') },
  /missed its time/,
);
export const ToBeConfirmed = requestStory(
  {
    state: 'applied',
    confirmWithin: 86_400,
    confirmBy: daysAgo(-0.5),
    published: 0,
    actions: allowed('confirm', 'revert'),
  },
  'Confirm this change to keep it',
);
export const Conflicted = requestStory(
  { state: 'conflicted', problem: 'api A in example.com has changed.', actions: allowed('update', 'withdraw') },
  'api A in example.com has changed.',
);
export const Operation = requestStory(
  { operation: { kind: 'moveZone', zone: 'example.com', project: 'staging' }, zones: [aPart({ diff: [] })] },
  'Move the zone example.com to the project staging.',
);
export const ManyZones = requestStory(
  { zones: range(2000).map((index) => aPart({ name: `shop-${index}.example` })) },
  'Filter by zone',
);
export const Update = requestStory({ actions: allowed('update') }, 'api A in example.com', '?panel=update');
export const Override = requestStory({}, 'Reason', '?panel=override');
export const Proposal = pageStory({
  path: `${ZONE}/records`,
  data: { zones: [aZone({ requireReview: true })] },
  async act() {
    await userEvent.click(await screen.findByRole('button', { name: 'Delete @ AAAA' }));
    await userEvent.click(await screen.findByRole('button', { name: 'Send for review' }));
  },
  shows: 'This needs review',
});

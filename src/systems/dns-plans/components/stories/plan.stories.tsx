import { partStory } from '@/testing/stories';
import { aPlan } from '../../mocks';
import { PlanNotes, PlanTables } from '../plan-view';

export default { title: 'Shared/Plan' };

const added = { summary: { added: 1, changed: 0, removed: 0 }, findings: [] };
const after = (value: string): { ttl: number; values: string[]; comment: string } => ({
  ttl: 300,
  values: [value],
  comment: '',
});

const plan = aPlan({
  changes: [
    { zone: 'example.com', ...added, diff: [{ name: 'api', type: 'A', before: null, after: after('192.0.2.7') }] },
    {
      zone: '2.0.192.in-addr.arpa',
      ...added,
      diff: [{ name: '7', type: 'PTR', before: null, after: after('api.example.com.') }],
    },
  ],
  ptr: [{ address: '192.0.2.7', name: 'api.example.com.', outcome: 'added' }],
  warnings: ['Records that the portal does not manage are not moved.'],
});

export const TwoZones = partStory(
  <div className="space-y-3 p-4">
    <PlanNotes plan={plan} />
    <PlanTables plan={plan} />
  </div>,
  { shows: 'api.example.com.' },
);

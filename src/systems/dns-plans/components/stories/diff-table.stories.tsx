import { partStory } from '@/testing/stories';
import { DiffTable } from '../diff-table';

export default { title: 'Shared/DNS' };

const content = { ttl: 300, values: ['192.0.2.1', '192.0.2.2'], comment: '' };

export const Differences = partStory(
  <DiffTable
    label="Changes"
    list={{
      items: [
        { name: 'new', type: 'A', before: null, after: content },
        {
          name: 'www',
          type: 'A',
          before: content,
          after: { ttl: 60, values: ['192.0.2.2', '192.0.2.3'], comment: 'Moving' },
        },
        { name: 'old', type: 'A', before: content, after: null },
      ],
    }}
  />,
  { shows: '192.0.2.3' },
);

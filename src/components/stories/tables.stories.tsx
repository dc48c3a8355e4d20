import { noop } from 'es-toolkit';
import type { ReactNode } from 'react';
import { ApiError } from '@/lib/api-error';
import type { PagedList } from '@/lib/paging';
import { MOCK_REQUEST_ID } from '@/testing/mock-http';
import { partStory } from '@/testing/stories';
import { Boundary } from '../boundary';
import { Line } from '../cells';
import { type Column, DataTable } from '../data-table';
import { DiffTable } from '../diff-table';
import { FilterSelect } from '../filter-select';
import { ListPage, NewButton, NoMatches } from '../list-page';
import { Switcher } from '../switcher';

export default { title: 'Shared/Tables' };

interface Item {
  id: string;
  name: string;
  displayName: string;
}

const items = Array.from({ length: 10_000 }, (_, index): Item => ({
  id: String(index),
  name: `item-${index}`,
  displayName: `Item ${index}`,
}));
const list: PagedList<Item> = { items, hasMore: false, isFetching: false, error: null, loadMore: noop, retry: noop };
const error = new ApiError({
  status: 500,
  code: 'INTERNAL_ERROR',
  message: 'Something went wrong on the server.',
  requestId: MOCK_REQUEST_ID,
});
const columns: Column<Item>[] = [
  { header: 'Item', cell: ({ displayName }) => <Line>{displayName}</Line> },
  {
    header: 'Name',
    narrow: 'hidden',
    cell: ({ name }) => (
      <Line data muted>
        {name}
      </Line>
    ),
  },
];

const table = (state: Partial<PagedList<Item>>): ReactNode => (
  <DataTable
    label="Items"
    columns={columns}
    list={{ ...list, ...state }}
    keyOf={({ id }) => id}
    empty={<NoMatches onClear={noop} />}
  />
);

export const TenThousandRows = partStory(table({}), { shows: 'item-3' });
export const Empty = partStory(table({ items: [] }), { shows: 'Nothing matches' });
export const LoadingMore = partStory(table({ items: items.slice(0, 3), hasMore: true, isFetching: true }), {
  shows: 'Loading more…',
});
export const NextPageFailed = partStory(table({ items: items.slice(0, 3), hasMore: true, error }), {
  shows: MOCK_REQUEST_ID,
});

function Broken(): never {
  throw error;
}

export const Failed = partStory(
  <Boundary>
    <Broken />
  </Boundary>,
  { shows: 'Try again' },
);

export const WholeListPage = partStory(
  <ListPage
    title="Items"
    useList={() => list}
    columns={columns}
    actions={<NewButton>New item</NewButton>}
    filters={
      <FilterSelect label="Kind" all="All kinds" options={['small', 'large']} value={undefined} onChange={noop} />
    }
  />,
  { shows: 'Search items' },
);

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

export const SwitcherMenu = partStory(
  <Switcher
    label="Switch item"
    current="item-1"
    useChoices={() => ({ ...list, items: items.slice(0, 4), hasMore: true })}
    onChoose={noop}
  />,
  {
    act: async ({ canvas, userEvent }) => userEvent.click(await canvas.findByRole('button', { name: 'Switch item' })),
    shows: 'Show more',
  },
);

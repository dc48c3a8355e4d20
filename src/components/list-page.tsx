import { Plus, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PagedList } from '@/lib/paging';
import { listSearchSchema, useUrlState } from '@/lib/url-state';
import { Boundary } from './boundary';
import { Button, type ButtonProps } from './button';
import { DataTable, type DataTableProps } from './data-table';
import { EmptyState } from './empty-state';
import { PageHeader, PageTitle, Toolbar } from './page';
import { SearchInput } from './search-input';
import { TableSkeleton } from './skeleton';

export function NoMatches({ onClear }: { onClear: () => void }): ReactNode {
  return <EmptyState icon={SearchX} title="Nothing matches" actions={<Button onClick={onClear}>Show all</Button>} />;
}

/** Opens one of the page's panels. */
export function PanelButton({ panel, ...button }: ButtonProps & { panel: string }): ReactNode {
  const { push } = useUrlState(listSearchSchema);
  return <Button {...button} onClick={() => push({ panel })} />;
}

export const NewButton = (button: ButtonProps): ReactNode => (
  <PanelButton panel="new" variant="primary" icon={Plus} {...button} />
);

/** Side panels, by the `panel` in the URL that opens them. */
type PanelsByName = Record<string, (close: () => void, id: string) => ReactNode>;

export function Panels({ panels }: { panels: PanelsByName }): ReactNode {
  const {
    current: { panel = '', id = '' },
    push,
  } = useUrlState(listSearchSchema);
  const open = new Map(Object.entries(panels)).get(panel);
  return <Boundary resetKey={panel}>{open?.(() => push({ panel: undefined, id: undefined }), id)}</Boundary>;
}

interface RowsProps<T> extends Pick<DataTableProps<T>, 'columns' | 'empty' | 'detail'> {
  title: string;
  /** The system's hook for this list. */
  useList: (search?: string) => PagedList<T>;
}

const idOf = ({ id }: { id: string }): string => id;

function Rows<T extends { id: string }>({
  title,
  useList,
  empty,
  search,
  onClear,
  ...table
}: RowsProps<T> & { search?: string; onClear: () => void }): ReactNode {
  return (
    <DataTable
      {...table}
      label={title}
      list={useList(search)}
      keyOf={idOf}
      empty={search ? <NoMatches onClear={onClear} /> : empty}
    />
  );
}

interface ListPageProps<T> extends RowsProps<T> {
  within?: string;
  /** The page is a tab, under a heading that is not its own. */
  underTabs?: boolean;
  actions?: ReactNode;
  filters?: ReactNode;
  panels?: PanelsByName;
}

/** A heading, a search that is kept in the URL, a table and its side panels. */
export function ListPage<T extends { id: string }>({
  within,
  underTabs,
  actions,
  filters,
  panels = {},
  ...rows
}: ListPageProps<T>): ReactNode {
  const { current, shown, replace } = useUrlState(listSearchSchema);
  return (
    <>
      {underTabs ? <PageTitle parts={[rows.title, within]} /> : <PageHeader title={rows.title} within={within} />}
      <Toolbar actions={actions}>
        <SearchInput
          label={`Search ${rows.title.toLowerCase()}`}
          value={current.search}
          onChange={(search) => replace({ search })}
        />
        {filters}
      </Toolbar>
      <Boundary fallback={<TableSkeleton />} resetKey={shown}>
        <Rows {...rows} search={shown.search} onClear={() => replace({ search: undefined })} />
      </Boundary>
      <Panels panels={panels} />
    </>
  );
}

import { Plus, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PagedList } from '@/lib/paging';
import { listSearchSchema, useUrlState } from '@/lib/url-state';
import { Boundary } from './boundary';
import { Button } from './button';
import { DataTable, type DataTableProps } from './data-table';
import { EmptyState } from './empty-state';
import { PageHeader, Toolbar } from './page';
import { SearchInput } from './search-input';
import { TableSkeleton } from './skeleton';

export function NoMatches({ onClear }: { onClear: () => void }): ReactNode {
  return <EmptyState icon={SearchX} title="Nothing matches" actions={<Button onClick={onClear}>Show all</Button>} />;
}

/** Opens the page's panel for a new item. */
export function NewButton({ denied, children }: { denied?: string; children: string }): ReactNode {
  const { push } = useUrlState(listSearchSchema);
  return (
    <Button variant="primary" icon={Plus} denied={denied} onClick={() => push({ panel: 'new' })}>
      {children}
    </Button>
  );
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
  actions?: ReactNode;
  filters?: ReactNode;
  /** The page's side panels, by the `panel` in the URL that opens them. */
  panels?: Partial<Record<'new' | 'edit', (close: () => void, id: string) => ReactNode>>;
}

/** A heading, a search that is kept in the URL, a table and its side panels. */
export function ListPage<T extends { id: string }>({
  within,
  actions,
  filters,
  panels,
  ...rows
}: ListPageProps<T>): ReactNode {
  const { current, shown, push, replace } = useUrlState(listSearchSchema);
  const { panel, id = '' } = current;
  return (
    <>
      <PageHeader title={rows.title} within={within} />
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
      <Boundary resetKey={panel}>
        {(panel === 'new' || panel === 'edit') &&
          panels?.[panel]?.(() => push({ panel: undefined, id: undefined }), id)}
      </Boundary>
    </>
  );
}

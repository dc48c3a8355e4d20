import { setId } from '@contract/dns/record-sets';
import { RECORD_TYPES } from '@contract/dns/record-type-names';
import { Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import { Boundary } from '@/components/boundary';
import { EmptyState } from '@/components/empty-state';
import { FilterSelect } from '@/components/filter-select';
import { NewButton, NoMatches } from '@/components/list-page';
import { Notice } from '@/components/notice';
import { Toolbar } from '@/components/page';
import { SearchInput } from '@/components/search-input';
import { TableSkeleton } from '@/components/skeleton';
import { lacks } from '@/lib/permissions';
import { useUrlState } from '@/lib/url-state';
import { useCurrentZone, ZoneTitle } from '@/systems/dns-zones';
import { recordsSearchSchema } from '../lib/dns-records-schemas';
import { DraftBar } from './action-bars';
import { RecordPanels } from './record-panels';
import { RecordsTable } from './records-table';

/** `actions` are other systems' buttons for the toolbar. */
export function RecordsPage({ actions }: { actions?: ReactNode }): ReactNode {
  const zone = useCurrentZone();
  const { current, shown, push, replace } = useUrlState(recordsSearchSchema);
  const denied = lacks(zone, 'records.write', 'some records');

  return (
    <>
      <ZoneTitle tab="Records" />
      <Toolbar
        actions={
          <>
            {actions}
            <NewButton denied={denied}>Add record</NewButton>
          </>
        }
      >
        <SearchInput label="Search records" value={current.search} onChange={(search) => replace({ search })} />
        <FilterSelect
          label="Filter by type"
          all="All types"
          options={RECORD_TYPES}
          value={current.type}
          onChange={(type) => replace({ type })}
        />
      </Toolbar>
      {zone.limited.includes('records.read') && (
        <p className="gutter pb-3 text-muted">
          Your access is limited to some names or types. Other records are not shown.
        </p>
      )}
      {zone.lastChange === 1 && !lacks(zone, 'records.write') && (
        <div className="gutter pb-3">
          <Notice tone="accent" title="The zone is ready for its records">
            Add the first one, or import a zone file from the provider that you are leaving.
          </Notice>
        </div>
      )}
      <Boundary fallback={<TableSkeleton />} resetKey={shown}>
        <RecordsTable
          filter={shown}
          empty={
            shown.search || shown.type ? (
              <NoMatches onClear={() => replace({ search: undefined, type: undefined })} />
            ) : (
              <EmptyState icon={Globe} title="No records that you may see" />
            )
          }
          onEdit={(set) => push({ record: setId(set) })}
        />
      </Boundary>
      <DraftBar />
      <RecordPanels />
    </>
  );
}

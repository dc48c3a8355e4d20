import { union } from 'es-toolkit';
import { Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import { setId } from '@contract/dns/record-sets';
import { RECORD_TYPES } from '@contract/dns/record-type-names';
import { FilterSelect } from '@/components/controls/filter-select';
import { SearchInput } from '@/components/controls/search-input';
import { NoMatches } from '@/components/layout/list-page';
import { Toolbar } from '@/components/layout/page';
import { NewButton } from '@/components/overlays/panels';
import { Boundary } from '@/components/status/boundary';
import { EmptyState } from '@/components/status/empty-state';
import { Notice } from '@/components/status/notice';
import { TableSkeleton } from '@/components/status/skeleton';
import { lacks } from '@/lib/permissions';
import { useUrlState } from '@/lib/routing/url-state';
import { AccessLimits, useCurrentZone, ZoneTitle } from '@/systems/dns-zones';
import { recordsSearchSchema } from '../lib/search-schema';
import { DraftBar } from './draft-bar';
import { NEW_RECORD, RecordPanels } from './record-panels';
import { RecordsTable } from './records-table';
import type { SelectionSlot } from './selection-bar';

/** `actions` are other systems' buttons for the toolbar. */
export function RecordsPage({ actions, SelectionActions }: SelectionSlot & { actions?: ReactNode }): ReactNode {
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
            <NewButton panel={NEW_RECORD} denied={denied}>
              Add record
            </NewButton>
          </>
        }
      >
        <SearchInput label="Search records" value={current.search} onChange={(search) => replace({ search })} />
        <FilterSelect
          label="Filter by type"
          all="All types"
          options={union(RECORD_TYPES, current.type ? [current.type] : [])}
          value={current.type}
          onChange={(type) => replace({ type })}
        />
      </Toolbar>
      {zone.limits.length > 0 && (
        <Boundary fallback={null}>
          <AccessLimits />
        </Boundary>
      )}
      {zone.requireReview && (
        <p className="gutter pb-3 text-muted">
          This zone requires review. A change applies once another person approves it.
        </p>
      )}
      {zone.lastChange === 1 && !lacks(zone, 'records.write') && (
        <div className="gutter pb-3">
          <Notice tone="accent" title="The zone is ready for its records">
            Add the first one, or import a zone file from your previous provider.
          </Notice>
        </div>
      )}
      <Boundary fallback={<TableSkeleton />} resetKey={shown}>
        <RecordsTable
          filter={shown}
          SelectionActions={SelectionActions}
          empty={
            shown.search || shown.type ? (
              <NoMatches onClear={() => replace({ search: undefined, type: undefined })} />
            ) : (
              <EmptyState icon={Globe} title="No records that you have access to" />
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

import { toUnicode } from '@contract/dns/idn';
import { readableValue } from '@contract/dns/readable';
import { setId } from '@contract/dns/record-sets';
import { formatTtl } from '@contract/dns/ttl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/badge';
import { ExpandButton, Line, useExpansion } from '@/components/cells';
import { type Column, DataTable } from '@/components/data-table';
import { lacks } from '@/lib/permissions';
import { useZoneScope } from '@/lib/scope';
import { useCurrentZone } from '@/systems/dns-zones';
import { useChangeRecords } from '../hooks/use-change-records';
import { useRecords } from '../hooks/use-records';
import { deletionOf, UNSAVED } from '../lib/edits';
import type { RecordFilter, RecordSet } from '../types';
import { RecordActions } from './record-actions';
import { RecordDetail } from './record-detail';

/** More than any row has room for. The rest is in the row's detail. */
const VALUES_IN_A_ROW = 12;

function Values({ type, values }: RecordSet): ReactNode {
  return (
    <>
      {values.length > 1 && <Badge title={`${values.length} values`}>{values.length}</Badge>}
      <Line data>
        {values
          .slice(0, VALUES_IN_A_ROW)
          .map((value) => readableValue(type, value))
          .join('  ·  ')}
      </Line>
    </>
  );
}

interface RecordsTableProps {
  filter: RecordFilter;
  empty: ReactNode;
  onEdit: (set: RecordSet) => void;
}

export function RecordsTable({ filter, empty, onEdit }: RecordsTableProps): ReactNode {
  const zone = useCurrentZone();
  const scope = useZoneScope();
  const records = useRecords(scope, filter);
  const change = useChangeRecords(scope);
  const expansion = useExpansion();

  const columns: Column<RecordSet>[] = [
    {
      header: 'Name',
      width: '2fr',
      narrow: '3fr',
      cell: (set) => (
        <ExpandButton {...expansion(setId(set))}>
          <Line data>{toUnicode(set.name)}</Line>
        </ExpandButton>
      ),
    },
    {
      header: 'Type',
      width: '5rem',
      narrow: '2.75rem',
      cell: ({ type }) => (
        <Line data muted>
          {type}
        </Line>
      ),
    },
    { header: 'Value', width: '4fr', narrow: '3fr', cell: (set) => <Values {...set} /> },
    { header: 'TTL', width: '4.5rem', narrow: 'hidden', cell: ({ ttl }) => <Line muted>{formatTtl(ttl)}</Line> },
    { header: 'Comment', narrow: 'hidden', cell: ({ comment }) => <Line muted>{comment}</Line> },
    {
      header: 'Actions',
      width: '3.5rem',
      actions: true,
      cell: (set) => (
        <RecordActions
          set={set}
          denied={lacks(zone, 'records.write', set.readOnly ? 'every record' : 'some records')}
          onEdit={onEdit}
          onDelete={(doomed) => change([deletionOf(doomed)])}
        />
      ),
    },
  ];

  return (
    <DataTable
      label="Records"
      columns={columns}
      list={records}
      keyOf={setId}
      empty={empty}
      detail={(set) => expansion(setId(set)).isExpanded && <RecordDetail set={set} zone={zone} />}
      rowClass={(set) => (set.version === UNSAVED ? 'text-muted' : undefined)}
    />
  );
}

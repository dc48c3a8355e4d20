import { type ReactNode, useState } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { readableValue } from '@contract/dns/readable';
import { setId } from '@contract/dns/record-sets';
import { formatTtl } from '@contract/dns/ttl';
import { ExpandButton, Line, useExpansion } from '@/components/lists/cells';
import { type Column, DataTable } from '@/components/lists/data-table';
import { Badge } from '@/components/status/badge';
import { Boundary } from '@/components/status/boundary';
import { lacks } from '@/lib/permissions';
import { lazyPart, usePreload } from '@/lib/ui/lazy-part';
import { PendingEditMark } from '@/systems/change-requests';
import { useCurrentZone } from '@/systems/dns-zones';
import { useDraft } from '../hooks/use-draft';
import { useTableRows } from '../hooks/use-table-rows';
import { UNSAVED } from '../lib/edits';
import type { RecordFilter, Row } from '../types';
import { RecordActions } from './record-actions';
import type { SelectionSlot } from './selection-bar';

const DeleteRecordDialog = lazyPart(() => import('./delete-record-dialog'));
const SelectionBar = lazyPart(() => import('./selection-bar'));
const RecordDetail = lazyPart(() => import('./record-detail'));

/** More values than fit in any row. The expanded row shows all of them. */
const VALUES_IN_A_ROW = 12;
const MARKS = {
  new: { tone: 'good', label: 'New' },
  edited: { tone: 'accent', label: 'Edited' },
  deleted: { tone: 'bad', label: 'Deleted' },
} as const;

function Values({ name, type, values, mark, refusal, alias }: Row): ReactNode {
  const text = values
    .slice(0, VALUES_IN_A_ROW)
    .map((value) => readableValue(type, value))
    .join(' · ');
  return (
    <>
      {mark && (
        <Badge tone={MARKS[mark].tone} title="In your draft">
          {MARKS[mark].label}
        </Badge>
      )}
      {refusal && <Badge tone="bad">Not served</Badge>}
      {alias?.error && (
        <Badge tone="warn" title={alias.error}>
          Lookup failed
        </Badge>
      )}
      <PendingEditMark name={name} type={type} />
      {values.length > 1 && <Badge title={`${values.length} values`}>{values.length}</Badge>}
      <span className={mark === 'deleted' ? 'flex min-w-0 line-through' : 'flex min-w-0'}>
        <Line data>{text}</Line>
      </span>
    </>
  );
}

interface RecordsTableProps extends SelectionSlot {
  filter: RecordFilter;
  empty: ReactNode;
  onEdit: (row: Row) => void;
}

export function RecordsTable({ filter, empty, onEdit, SelectionActions }: RecordsTableProps): ReactNode {
  const zone = useCurrentZone();
  const [deleting, setDeleting] = useState<Row>();
  usePreload(DeleteRecordDialog);
  usePreload(SelectionBar);
  const rows = useTableRows(filter);

  const { send } = useDraft();
  const expansion = useExpansion();
  const [selected, setSelected] = useState(new Set<string>());

  const deniedFor = ({ version, readOnly }: Row): string | undefined =>
    lacks(zone, 'records.write', readOnly ? 'every record' : 'some records') ??
    (version === UNSAVED ? 'It is still being saved.' : undefined);
  const isSelectable = (row: Row): boolean => !deniedFor(row) && row.mark !== 'deleted';
  // Only listed rows count as selected, so a bulk action never changes a row that a search has hidden.
  const chosen = selected.size > 0 ? rows.items.filter((row) => selected.has(setId(row)) && isSelectable(row)) : [];

  function toggle(row: Row): void {
    const next = new Set(selected);
    if (!next.delete(setId(row))) next.add(setId(row));
    setSelected(next);
  }
  const toggleAll = (): void => setSelected(new Set(chosen.length > 0 ? [] : rows.items.map(setId)));

  const columns: Column<Row>[] = [
    {
      header: 'Select',
      heading: (
        <input
          type="checkbox"
          aria-label="Select all loaded rows"
          ref={(box) => {
            if (box) box.indeterminate = chosen.length > 0 && chosen.length < rows.items.length;
          }}
          checked={chosen.length > 0}
          onChange={toggleAll}
        />
      ),
      width: '1rem',
      narrow: '1.25rem',
      cell: (row) => (
        <input
          type="checkbox"
          aria-label={`Select ${toUnicode(setId(row))}`}
          disabled={!isSelectable(row)}
          checked={selected.has(setId(row)) && isSelectable(row)}
          onChange={() => toggle(row)}
        />
      ),
    },
    {
      header: 'Name',
      width: '2fr',
      cell: (row) => (
        <ExpandButton {...expansion(setId(row))}>
          <Line data>{toUnicode(row.name)}</Line>
        </ExpandButton>
      ),
    },
    {
      header: 'Type',
      width: '5rem',
      narrow: '4.5rem',
      cell: ({ type }) => (
        <Line data muted>
          {type}
        </Line>
      ),
    },
    {
      header: 'Value',
      width: '4fr',
      narrow: 'below',
      cell: (row) => <Values {...row} />,
    },
    { header: 'TTL', width: '4.5rem', narrow: 'hidden', cell: ({ ttl }) => <Line muted>{formatTtl(ttl)}</Line> },
    { header: 'Comment', narrow: 'hidden', cell: ({ comment }) => <Line muted>{comment}</Line> },
    {
      header: 'Actions',
      width: '3.5rem',
      actions: true,
      cell: (row) => (
        <RecordActions
          row={row}
          denied={deniedFor(row)}
          onEdit={() => onEdit(row)}
          onDelete={() => setDeleting(row)}
          onUnstage={() => send.unstage({ ids: [setId(row)] })}
        />
      ),
    },
  ];

  return (
    <>
      <DataTable
        label="Records"
        columns={columns}
        list={rows}
        keyOf={setId}
        empty={empty}
        detail={(row) =>
          (row.refusal || expansion(setId(row)).isExpanded) && (
            <>
              {row.refusal && (
                <p className="text-bad wrap-anywhere">
                  {row.type === 'ALIAS' ? 'The lookup of the target failed.' : 'PowerDNS refused this record set.'}{' '}
                  {row.refusal}
                </p>
              )}
              {expansion(setId(row)).isExpanded && (
                <Boundary fallback={<p className="text-muted">Loading…</p>}>
                  <RecordDetail set={row} zone={zone} />
                </Boundary>
              )}
            </>
          )
        }
        rowClass={(row) => (row.version === UNSAVED ? 'text-muted' : undefined)}
      />
      <Boundary>{deleting && <DeleteRecordDialog row={deleting} onClose={() => setDeleting(undefined)} />}</Boundary>
      <Boundary>
        {chosen.length > 0 && (
          <SelectionBar rows={chosen} SelectionActions={SelectionActions} onDone={() => setSelected(new Set())} />
        )}
      </Boundary>
    </>
  );
}

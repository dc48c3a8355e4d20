import { toUnicode } from '@contract/dns/idn';
import { formatCount } from '@contract/dns/limits';
import { Pencil, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/controls/button';
import { Facts } from '@/components/layout/section';
import { ExpandButton, Line, useExpansion } from '@/components/lists/cells';
import { type Column, DataTable } from '@/components/lists/data-table';
import { Badge, type Tone } from '@/components/status/badge';
import { ApiError } from '@/lib/api/api-error';
import { type BulkFile, labelOf } from '../lib/bulk-files';
import { columnSamples } from '../lib/import-errors';
import { ImportFailure } from './import-failure';
import { ZoneNameForm } from './zone-name-form';

const STATES: Record<BulkFile['state'], { tone: Tone; label: string }> = {
  unread: { tone: 'neutral', label: 'Not read yet' },
  unreadable: { tone: 'bad', label: 'Preview failed' },
  ready: { tone: 'accent', label: 'Ready' },
  created: { tone: 'good', label: 'Created' },
  failed: { tone: 'bad', label: 'Not created' },
};

const countColumn = (header: string, count: 'sets' | 'skipped' | 'warnings', narrow: string): Column<BulkFile> => ({
  header,
  width: '4.5rem',
  narrow,
  cell: ({ report }) =>
    report &&
    (count === 'warnings' && report.warnings > 0 ? (
      <Badge tone="warn">{formatCount(report.warnings)}</Badge>
    ) : (
      <span className="tabular-nums">{formatCount(report[count])}</span>
    )),
});

function summaryOf(error: unknown): string {
  if (columnSamples(error).length > 0)
    return 'The table’s columns are unclear. To choose them, import this file by itself.';
  return error instanceof ApiError ? error.message : 'The portal ran into an unexpected error.';
}

function FileDetail({ entry, children }: { entry: BulkFile; children: ReactNode }): ReactNode {
  const { file, report } = entry;
  return (
    <div className="space-y-2">
      {'error' in entry && <ImportFailure error={entry.error} />}
      {children}
      <Facts
        facts={{
          File: file.name,
          Format: report?.format,
          'Record sets': report && formatCount(report.sets),
          Notes: report?.notes.join('\n'),
        }}
      />
    </div>
  );
}

interface BulkTableProps {
  files: BulkFile[];
  /** Why files cannot be renamed or removed at the moment. */
  denied?: string;
  onRename: (id: number, zone: string) => void;
  onRemove: (id: number) => void;
}

const keyOf = ({ id }: BulkFile): string => String(id);

export function BulkTable({ files, denied, onRename, onRemove }: BulkTableProps): ReactNode {
  const expansion = useExpansion();
  const columns: Column<BulkFile>[] = [
    {
      header: 'Zone',
      cell: (entry) => (
        <ExpandButton {...expansion(keyOf(entry))}>
          <Line data>{entry.report ? toUnicode(entry.report.zone) : labelOf(entry)}</Line>
        </ExpandButton>
      ),
    },
    countColumn('Record sets', 'sets', 'hidden'),
    countColumn('Skipped', 'skipped', 'hidden'),
    countColumn('Warnings', 'warnings', '3.5rem'),
    {
      header: 'State',
      width: '6rem',
      cell: ({ state }) => <Badge tone={STATES[state].tone}>{STATES[state].label}</Badge>,
    },
    {
      header: 'Actions',
      width: '3.75rem',
      actions: true,
      cell: (entry) =>
        entry.state !== 'created' && (
          <>
            <Button
              variant="quiet"
              icon={Pencil}
              aria-label={`Change the zone’s name for ${labelOf(entry)}`}
              onClick={expansion(keyOf(entry)).onClick}
            />
            <Button
              variant="quiet"
              icon={X}
              aria-label={`Remove ${labelOf(entry)}`}
              denied={denied}
              onClick={() => onRemove(entry.id)}
            />
          </>
        ),
    },
  ];

  return (
    <DataTable
      label="Files"
      columns={columns}
      list={{ items: files }}
      keyOf={keyOf}
      empty={<p className="gutter py-6 text-muted">None.</p>}
      detail={(entry) =>
        expansion(keyOf(entry)).isExpanded ? (
          <FileDetail entry={entry}>
            {entry.state !== 'created' && (
              <ZoneNameForm entry={entry} denied={denied} onRename={(zone) => onRename(entry.id, zone)} />
            )}
          </FileDetail>
        ) : (
          'error' in entry && <p className="text-bad wrap-anywhere">{summaryOf(entry.error)}</p>
        )
      }
    />
  );
}

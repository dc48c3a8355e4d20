import { Tabs } from '@base-ui/react/tabs';
import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { formatCount } from '@contract/dns/limits';
import { TAB, TAB_LIST } from '@/components/layout/page';
import { type Column, DataTable } from '@/components/lists/data-table';
import { Badge, type Tone } from '@/components/status/badge';
import { DiffTable } from '@/systems/dns-plans';
import type { ImportResult } from '../types';

const wrapped = (text: string, look = ''): ReactNode => (
  <span className={`self-start py-1.5 wrap-anywhere ${look}`}>{text}</span>
);
const LINE: Column<{ line: number }> = {
  header: 'Line',
  width: '3rem',
  cell: ({ line }) => wrapped(String(line), 'data text-muted'),
};

const SKIPPED: Column<ImportResult['skipped'][number]>[] = [
  LINE,
  { header: 'Record', cell: ({ name, type }) => wrapped(`${toUnicode(name)} ${type}`, 'data') },
  { header: 'Reason', width: '2fr', cell: ({ reason }) => wrapped(reason) },
];
const WARNINGS: Column<ImportResult['warnings'][number]>[] = [
  LINE,
  { header: 'Warning', cell: ({ message }) => wrapped(message) },
];

const byIndex = (_: unknown, index: number): string => String(index);
const NONE = <p className="gutter py-6 text-muted">None.</p>;

interface PreviewTab {
  label: string;
  count: number;
  tone: Tone;
  table: ReactNode;
}

function diffTab(label: string, tone: Tone, count: number, items: ImportResult['diff']): PreviewTab {
  const table = (
    <>
      <DiffTable label={`${label} record sets`} list={{ items }} empty={NONE} />
      {count > items.length && (
        <p className="gutter border-t py-2 text-muted">
          These are the first {formatCount(items.length)} of {formatCount(count)}.
        </p>
      )}
    </>
  );
  return { label, tone, count, table };
}

export function PreviewTabs({ summary, diff, skipped, warnings }: ImportResult): ReactNode {
  const tabs: PreviewTab[] = [
    diffTab(
      'Added',
      'good',
      summary.added,
      diff.filter(({ before }) => !before),
    ),
    diffTab(
      'Changed',
      'accent',
      summary.changed,
      diff.filter(({ before, after }) => before && after),
    ),
    diffTab(
      'Removed',
      'bad',
      summary.removed,
      diff.filter(({ after }) => !after),
    ),
    {
      label: 'Skipped',
      tone: 'warn',
      count: skipped.length,
      table: (
        <DataTable label="Skipped records" columns={SKIPPED} list={{ items: skipped }} keyOf={byIndex} empty={NONE} />
      ),
    },
    {
      label: 'Warnings',
      tone: 'warn',
      count: warnings.length,
      table: (
        <DataTable
          label="Warnings about the file"
          columns={WARNINGS}
          list={{ items: warnings }}
          keyOf={byIndex}
          empty={NONE}
        />
      ),
    },
  ];

  return (
    <Tabs.Root
      defaultValue={tabs.find(({ count }) => count > 0)?.label ?? 'Added'}
      className="flex min-h-0 flex-1 flex-col"
    >
      <Tabs.List aria-label="What the import does" className={`${TAB_LIST} flex-wrap gap-y-0 border-b-0`}>
        {tabs.map(({ label, count, tone }) => (
          <Tabs.Tab key={label} value={label} className={TAB}>
            {label} <Badge tone={count > 0 ? tone : 'neutral'}>{formatCount(count)}</Badge>
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ label, table }) => (
        <Tabs.Panel key={label} value={label} tabIndex={-1} className="flex min-h-0 flex-1 flex-col">
          {table}
        </Tabs.Panel>
      ))}
    </Tabs.Root>
  );
}

import type { SetDiff } from '@contract/changes';
import { toUnicode } from '@contract/dns/idn';
import { readableValue } from '@contract/dns/readable';
import { setId } from '@contract/dns/record-sets';
import { formatTtl } from '@contract/dns/ttl';
import type { ReactNode } from 'react';
import { type Column, DataTable, type DataTableProps } from '@/components/lists/data-table';
import { classNames } from '@/lib/ui/class-names';

const MARKS = {
  added: { sign: '+', look: 'text-good' },
  removed: { sign: '−', look: 'text-bad' },
  kept: { sign: '', look: 'text-muted' },
};

function Row({ mark, children }: { mark: keyof typeof MARKS; children: string }): ReactNode {
  return (
    <p className={classNames('data flex gap-1', MARKS[mark].look)}>
      <span role="img" aria-label={mark} className="w-2.5 shrink-0">
        {MARKS[mark].sign}
      </span>
      <span className="min-w-0 wrap-anywhere">{children}</span>
    </p>
  );
}

function Difference({ before = [], after = [] }: { before?: string[]; after?: string[] }): ReactNode {
  const [was, is] = [new Set(before), new Set(after)];
  return [...new Set([...before, ...after])].map((text) => (
    <Row key={text} mark={!is.has(text) ? 'removed' : was.has(text) ? 'kept' : 'added'}>
      {text}
    </Row>
  ));
}

const valuesOf = ({ type }: SetDiff, side: SetDiff['before']): string[] | undefined =>
  side
    ? [...side.values.map((value) => readableValue(type, value)), ...(side.comment ? [`; ${side.comment}`] : [])]
    : undefined;

const ttlOf = (side: SetDiff['before']): string[] | undefined => (side ? [formatTtl(side.ttl)] : undefined);

const COLUMNS: Column<SetDiff>[] = [
  {
    header: 'Name',
    width: '2fr',
    narrow: '1fr',
    cell: ({ name }) => <span className="data self-start py-1.5 wrap-anywhere">{toUnicode(name)}</span>,
  },
  {
    header: 'Type',
    width: '3.5rem',
    narrow: '1.25fr',
    cell: ({ type }) => <span className="data self-start py-1.5 text-muted wrap-anywhere">{type}</span>,
  },
  {
    header: 'Values',
    width: '4fr',
    narrow: 'below',
    cell: (diff) => (
      <div className="min-w-0 md:py-1.5">
        <Difference before={valuesOf(diff, diff.before)} after={valuesOf(diff, diff.after)} />
      </div>
    ),
  },
  {
    header: 'TTL',
    width: '5rem',
    narrow: '3.5rem',
    cell: ({ before, after }) => (
      <div className="self-start py-1.5">
        <Difference before={ttlOf(before)} after={ttlOf(after)} />
      </div>
    ),
  },
];

/** What a change does to each record set, value by value. */
export function DiffTable(table: Pick<DataTableProps<SetDiff>, 'label' | 'list' | 'empty'>): ReactNode {
  return <DataTable {...table} columns={COLUMNS} keyOf={setId} />;
}

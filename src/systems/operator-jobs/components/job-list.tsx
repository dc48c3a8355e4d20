import { upperFirst } from 'es-toolkit';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { NoMatches } from '@/components/layout/list-page';
import { Line } from '@/components/lists/cells';
import { type Column, DataTable } from '@/components/lists/data-table';
import { Badge, type Tone } from '@/components/status/badge';
import { EmptyState } from '@/components/status/empty-state';
import { plural } from '@/lib/ui/plural';
import { useJobs } from '../hooks/use-jobs';
import { KIND_LABELS } from '../lib/labels';
import type { JobFilter, JobGroup, JobState } from '../types';
import { RetryButton } from './retry-button';
import { Age, NextAttempt } from './times';

const STATE_TONES: Record<JobState, Tone> = { waiting: 'neutral', running: 'accent', failing: 'bad' };

const COLUMNS: Column<JobGroup>[] = [
  {
    header: 'Job',
    cell: ({ kind, key, count }) => (
      <span className="flex min-w-0 flex-col py-1">
        <span>
          <span className="font-medium">{KIND_LABELS[kind]}</span>
          {count > 1 && <span className="text-muted"> ({plural(count, 'task')})</span>}
        </span>
        {key && <Line data>{key}</Line>}
      </span>
    ),
  },
  { header: 'State', width: '4rem', cell: ({ state }) => <Badge tone={STATE_TONES[state]}>{upperFirst(state)}</Badge> },
  { header: 'Age', width: '3.25rem', cell: ({ since }) => <Age since={since} /> },
  {
    header: 'Actions',
    width: '3.25rem',
    actions: true,
    cell: ({ kind, key, state }) => state === 'failing' && <RetryButton which={{ kind, key }} />,
  },
];

const idOf = ({ id }: JobGroup): string => id;

/** A job that is running again still shows why it failed last. */
function whyItFails({ state, error, attempts, nextRunAt }: JobGroup): ReactNode {
  if (!error && attempts === 0) return undefined;
  return (
    <div className="-my-1 wrap-anywhere">
      {error && <p className="text-bad">{error}</p>}
      <p className="text-muted">
        {attempts > 0 && `It has failed ${attempts === 1 ? 'once' : plural(attempts, 'time')}. `}
        {state === 'failing' && <NextAttempt at={nextRunAt} />}
      </p>
    </div>
  );
}

export function JobList({ filter, onClear }: { filter: JobFilter; onClear: () => void }): ReactNode {
  return (
    <DataTable
      label="Jobs"
      columns={COLUMNS}
      list={useJobs(filter)}
      keyOf={idOf}
      detail={whyItFails}
      empty={
        Object.values(filter).some(Boolean) ? (
          <NoMatches onClear={onClear} />
        ) : (
          <EmptyState icon={CircleCheck} title="All background work is done">
            A job is listed here while it waits, runs or fails. This page refreshes by itself.
          </EmptyState>
        )
      }
    />
  );
}

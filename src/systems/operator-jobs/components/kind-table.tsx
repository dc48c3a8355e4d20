import { formatCount } from '@contract/dns/limits';
import { JOB_STATES } from '@contract/jobs';
import { upperFirst } from 'es-toolkit';
import type { ReactNode } from 'react';
import { classNames } from '@/lib/ui/class-names';
import { useJobSummary } from '../hooks/use-jobs';
import { KIND_LABELS } from '../lib/labels';
import type { JobKind, KindSummary } from '../types';
import { RetryButton } from './retry-button';
import { Age } from './times';

/** On a phone, a kind's name has a line of its own above its figures. */
const ROW =
  'gutter grid min-h-8 grid-cols-[repeat(4,minmax(0,1fr))_4.5rem] items-center gap-x-2 border-b sm:grid-cols-[minmax(0,1fr)_repeat(3,3.25rem)_3.75rem_4.5rem]';

interface KindTableProps {
  chosen: JobKind | undefined;
  onChoose: (kind: JobKind | undefined) => void;
}

function KindRow({ summary, chosen, onChoose }: KindTableProps & { summary: KindSummary }): ReactNode {
  const { kind, failing, oldest } = summary;
  const isChosen = kind === chosen;
  return (
    <tr className={classNames(ROW, isChosen && 'bg-sunken', !oldest && 'text-muted max-xl:hidden')}>
      <th scope="row" className="flex max-sm:col-span-full">
        <button
          type="button"
          aria-pressed={isChosen}
          title={isChosen ? 'Show every kind of job' : 'Show only these jobs'}
          className={classNames('h-8 truncate text-left hover:underline', oldest ? 'font-medium' : 'font-normal')}
          onClick={() => onChoose(isChosen ? undefined : kind)}
        >
          {KIND_LABELS[kind]}
        </button>
      </th>
      {JOB_STATES.map((state) => (
        <td
          key={state}
          className={classNames(
            'tabular-nums sm:text-right',
            summary[state] === 0 ? 'text-muted' : state === 'failing' && 'font-semibold text-bad',
          )}
        >
          {formatCount(summary[state])}
        </td>
      ))}
      <td className="whitespace-nowrap tabular-nums sm:text-right">{oldest && <Age since={oldest} />}</td>
      <td className="flex h-8 items-center justify-end">{failing > 0 && <RetryButton which={{ kind }} />}</td>
    </tr>
  );
}

/** Beside the list, it has a row for every kind, so nothing moves. Above the list, it leaves out those without jobs. */
export function KindTable(props: KindTableProps): ReactNode {
  const kinds = useJobSummary();
  const isIdle = kinds.every(({ oldest }) => !oldest);
  return (
    <div className={classNames('shrink-0 border-t xl:w-142 xl:overflow-y-auto xl:border-r', isIdle && 'max-xl:hidden')}>
      <table aria-label="Kinds of jobs" className="block max-xl:mb-4">
        <thead className="block bg-sunken text-xs text-muted">
          <tr className={classNames(ROW, 'box-content *:font-medium')}>
            <th scope="col" className="text-left max-sm:sr-only">
              Kind
            </th>
            {[...JOB_STATES, 'oldest'].map((header) => (
              <th key={header} scope="col" className="text-left sm:text-right">
                {upperFirst(header)}
              </th>
            ))}
            <th scope="col">
              <span className="sr-only">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody className="block">
          {kinds.map((summary) => (
            <KindRow key={summary.kind} summary={summary} {...props} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

import { JOB_KINDS, JOB_STATES } from '@contract/jobs';
import { upperFirst } from 'es-toolkit';
import type { ReactNode } from 'react';
import { FilterSelect } from '@/components/controls/filter-select';
import { SearchInput } from '@/components/controls/search-input';
import { PageHeader, Toolbar } from '@/components/layout/page';
import { Boundary } from '@/components/status/boundary';
import { TableSkeleton } from '@/components/status/skeleton';
import { useUrlState } from '@/lib/routing/url-state';
import { KIND_LABELS } from '../lib/labels';
import { jobsSearchSchema } from '../lib/search-schema';
import { JobList } from './job-list';
import { KindTable } from './kind-table';

const NO_FILTER = { search: undefined, kind: undefined, state: undefined };

export function JobsPage(): ReactNode {
  const { current, shown, push, replace } = useUrlState(jobsSearchSchema);
  return (
    <>
      <PageHeader title="Jobs" within="Operator" />
      <Toolbar>
        <SearchInput
          label="Search names and errors"
          value={current.search}
          onChange={(search) => replace({ search })}
        />
        <FilterSelect
          label="Filter by kind"
          all="All kinds"
          options={JOB_KINDS}
          labelOf={(kind) => KIND_LABELS[kind]}
          value={current.kind}
          onChange={(kind) => replace({ kind })}
        />
        <FilterSelect
          label="Filter by state"
          all="All states"
          options={JOB_STATES}
          labelOf={upperFirst}
          value={current.state}
          onChange={(state) => replace({ state })}
        />
      </Toolbar>
      <div className="flex flex-1 flex-col xl:min-h-0 xl:flex-row">
        <KindTable chosen={current.kind} onChoose={(kind) => push({ kind })} />
        <div className="flex min-w-0 flex-1 flex-col">
          <Boundary fallback={<TableSkeleton />} resetKey={shown}>
            <JobList filter={shown} onClear={() => push(NO_FILTER)} />
          </Boundary>
        </div>
      </div>
    </>
  );
}

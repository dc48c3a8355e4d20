import { ZONE_TROUBLES } from '@contract/zones';
import { Link } from '@tanstack/react-router';
import { Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import { FilterSelect } from '@/components/controls/filter-select';
import { SearchInput } from '@/components/controls/search-input';
import { NoMatches } from '@/components/layout/list-page';
import { PageHeader, Toolbar } from '@/components/layout/page';
import { Section } from '@/components/layout/section';
import { DataTable } from '@/components/lists/data-table';
import { Boundary } from '@/components/status/boundary';
import { EmptyState } from '@/components/status/empty-state';
import { FormSkeleton, TableSkeleton } from '@/components/status/skeleton';
import { lacks } from '@/lib/permissions';
import { useUrlState } from '@/lib/routing/url-state';
import { useAllZones, zoneColumns } from '@/systems/dns-zones';
import { useCurrentOrganization } from '@/systems/organizations';
import { useOverview } from '../hooks/use-overview';
import { overviewSearchSchema } from '../lib/search-schema';
import { TROUBLES } from '../lib/wording';
import type { Zone } from '../types';
import { AttentionList } from './attention-list';
import { FirstZone } from './first-zone';
import { RecentChanges } from './recent-changes';

const COLUMNS = zoneColumns({
  header: 'Project',
  narrow: 'hidden',
  cell: ({ organization: org, project }) => (
    <Link
      to="/orgs/$org/projects/$project/zones"
      params={{ org, project }}
      className="relative truncate leading-6 text-muted underline underline-offset-2 hover:text-ink"
    >
      {project}
    </Link>
  ),
});

const idOf = ({ id }: Zone): string => id;

function Summary(): ReactNode {
  const overview = useOverview();
  return (
    <div className="gutter grid grid-cols-1 gap-4 py-3 lg:grid-cols-2">
      <Section title="Needs attention">
        <AttentionList {...overview} />
      </Section>
      <RecentChanges {...overview} />
    </div>
  );
}

function ZoneTable(): ReactNode {
  const { shown, replace } = useUrlState(overviewSearchSchema);
  const empty = <NoMatches onClear={() => replace({ search: undefined, trouble: undefined })} />;
  return <DataTable label="All zones" columns={COLUMNS} list={useAllZones(shown)} keyOf={idOf} empty={empty} />;
}

function AllZones(): ReactNode {
  const { current, shown, replace } = useUrlState(overviewSearchSchema);
  return (
    <div id="zones" className="flex min-h-96 flex-1 shrink-0 flex-col">
      <Toolbar>
        <h2 className="mr-2 font-semibold">All zones</h2>
        <SearchInput label="Search zones" value={current.search} onChange={(search) => replace({ search })} />
        <FilterSelect
          label="Filter by problem"
          all="Any state"
          options={ZONE_TROUBLES}
          labelOf={(trouble) => TROUBLES[trouble].label}
          value={current.trouble}
          onChange={(trouble) => replace({ trouble })}
        />
      </Toolbar>
      <Boundary fallback={<TableSkeleton />} resetKey={shown}>
        <ZoneTable />
      </Boundary>
    </div>
  );
}

function Content(): ReactNode {
  const organization = useCurrentOrganization();
  if (useAllZones({}).items.length === 0)
    return lacks(organization, 'zones.write') ? (
      <EmptyState icon={Globe} title="No zones yet">
        No zone has been shared with you. Look in Projects, or ask an owner for access.
      </EmptyState>
    ) : (
      <FirstZone org={organization.name} />
    );
  return (
    <>
      <Boundary fallback={<FormSkeleton />}>
        <Summary />
      </Boundary>
      <AllZones />
    </>
  );
}

export function OverviewPage(): ReactNode {
  return (
    <>
      <PageHeader title="Overview" within={useCurrentOrganization().displayName} />
      <Boundary fallback={<TableSkeleton />}>
        <Content />
      </Boundary>
    </>
  );
}

import { toUnicode } from '@contract/dns/idn';
import type { ReactNode } from 'react';
import { SearchInput } from '@/components/controls/search-input';
import { Checkbox } from '@/components/form/inputs';
import { Line, RowLink, timeColumn } from '@/components/lists/cells';
import { type Column, DataTable } from '@/components/lists/data-table';
import { TableCard } from '@/components/lists/table-card';
import { Boundary } from '@/components/status/boundary';
import { useOrgScope } from '@/lib/query/scope';
import { useUrlState } from '@/lib/routing/url-state';
import { useTemplateUses } from '../hooks/use-templates';
import { templateSearchSchema } from '../lib/search-schema';
import { describeVariables } from '../lib/wording';
import type { TemplateUse, UseFilter } from '../types';
import { StateBadge } from './state-badge';

function ZoneLink({ zone, project }: TemplateUse): ReactNode {
  const { org } = useOrgScope();
  return (
    <RowLink to="/orgs/$org/projects/$project/zones/$zone/settings" params={{ org, project, zone }} title={zone}>
      <span className="data">{toUnicode(zone)}</span>
    </RowLink>
  );
}

const COLUMNS: Column<TemplateUse>[] = [
  { header: 'Zone', width: '2fr', cell: (use) => <ZoneLink {...use} /> },
  { header: 'Host', cell: ({ host }) => <Line data>{toUnicode(host)}</Line> },
  { header: 'Project', narrow: 'hidden', cell: ({ project }) => <Line muted>{project}</Line> },
  {
    header: 'Variables',
    width: '2fr',
    narrow: 'hidden',
    cell: ({ variables }) => (
      <Line data muted>
        {describeVariables(variables)}
      </Line>
    ),
  },
  {
    header: 'State',
    width: '5.5rem',
    cell: (use) => <StateBadge {...use} />,
  },
  timeColumn('Applied', ({ appliedAt }) => appliedAt),
];

const idOf = ({ id }: TemplateUse): string => id;

const Note = ({ children }: { children: string }): ReactNode => <p className="gutter py-3 text-muted">{children}</p>;

function Rows({ id, filter }: { id: string; filter: UseFilter }): ReactNode {
  const empty =
    filter.search || filter.behind ? 'Nothing matches.' : 'It is not applied in any zone that you can read.';
  return (
    <DataTable
      label="Where it is applied"
      columns={COLUMNS}
      list={useTemplateUses(id, filter)}
      keyOf={idOf}
      empty={<Note>{empty}</Note>}
    />
  );
}

export function TemplateUses({ id }: { id: string }): ReactNode {
  const { current, shown, replace } = useUrlState(templateSearchSchema);
  return (
    <TableCard
      heading={
        <>
          <h2 className="mr-auto font-semibold">Where it is applied</h2>
          <Checkbox
            label="Only zones that are behind"
            value={Boolean(current.behind)}
            onChange={(isOn) => replace({ behind: isOn ? 'true' : undefined })}
          />
          <SearchInput label="Search zones" value={current.search} onChange={(search) => replace({ search })} />
        </>
      }
    >
      <Boundary fallback={<Note>Loading…</Note>} resetKey={shown}>
        <Rows id={id} filter={shown} />
      </Boundary>
    </TableCard>
  );
}

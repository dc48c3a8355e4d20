import type { ResourceKind } from '@contract/activity';
import { toUnicode } from '@contract/dns/idn';
import { Link, useParams } from '@tanstack/react-router';
import { upperFirst } from 'es-toolkit';
import { type ReactNode, useState } from 'react';
import { FilterSelect } from '@/components/controls/filter-select';
import { ListPage, NoMatches } from '@/components/layout/list-page';
import { ExpandButton, Line, timeColumn, useExpansion } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { Badge } from '@/components/status/badge';
import type { PagedList } from '@/lib/query/paging';
import { useUrlState } from '@/lib/routing/url-state';
import { actionLabel, toLabel } from '../lib/labels';
import { activitySearchSchema } from '../lib/search-schema';
import type { ActivityEntry, ActivityFilter } from '../types';
import { EntryDetail } from './entry-detail';
import { SubjectFilters } from './subject-filters';

const NO_FILTER = {
  search: undefined,
  actor: undefined,
  resource: undefined,
  zone: undefined,
  kind: undefined,
  from: undefined,
  to: undefined,
};

function ActorBadge({ kind, asOperator }: ActivityEntry['actor']): ReactNode {
  if (kind === 'system') return <Badge title="Done by the portal itself, or by a command on its server">System</Badge>;
  return (
    asOperator && (
      <Badge tone="accent" title="Done as an operator of this portal, and not with a role in the organization">
        Operator
      </Badge>
    )
  );
}

function emergencyReason({ resource, after, changeRequest }: ActivityEntry): ReactNode {
  const reason = resource.kind === 'changeRequest' ? after?.reason : changeRequest?.emergencyReason;
  return (
    typeof reason === 'string' &&
    reason && <p className="-mt-2 pl-4 text-warn wrap-anywhere">Emergency reason: {reason}</p>
  );
}

const RequestLink = ({ org, id, children }: { org: string; id: string; children: string }): ReactNode => (
  <Link to="/orgs/$org/change-requests/$id" params={{ org, id }} title={children} className="link truncate leading-6">
    {children}
  </Link>
);

interface ActivityListProps {
  title: string;
  within: string;
  useList: () => PagedList<ActivityEntry>;
  /** The choices of the filter by kind. Without them, that filter is not shown. */
  kinds?: readonly ResourceKind[];
  /** Shown when there are no entries and no filter is set. */
  empty?: ReactNode;
}

/** A page of log entries, with filters that are kept in the URL. */
export function ActivityList({ kinds, empty, ...page }: ActivityListProps): ReactNode {
  const { current, shown, push, replace } = useUrlState(activitySearchSchema);
  const { org } = useParams({ strict: false });
  const expansion = useExpansion();
  // The date inputs are uncontrolled, because a date is typed in parts. A new key resets them with the filters.
  const [resetCount, setResetCount] = useState(0);
  const clear = (): void => {
    push(NO_FILTER);
    setResetCount(resetCount + 1);
  };

  const filterButton = (text: string, filter: ActivityFilter): ReactNode => (
    <button
      type="button"
      title={`Show only ${text}`}
      className="h-6 truncate hover:underline"
      onClick={() => push(filter)}
    >
      {text}
    </button>
  );
  const day = (key: 'from' | 'to'): ReactNode => (
    <label className="flex items-center gap-1.5 text-muted">
      {upperFirst(key)}
      <input
        type="date"
        max="9999-12-31"
        className="control w-36! text-ink"
        key={resetCount}
        defaultValue={current[key]}
        onChange={({ target }) => replace({ [key]: target.value })}
      />
    </label>
  );

  const columns: Column<ActivityEntry>[] = [
    {
      header: 'What',
      width: '1.5fr',
      cell: (entry) => (
        <ExpandButton {...expansion(entry.id)}>
          <Line>{actionLabel(entry)}</Line>
        </ExpandButton>
      ),
    },
    {
      header: 'Resource',
      width: '1.5fr',
      narrow: '1fr',
      cell: ({ resource: { kind, name }, after, changeRequest }) =>
        org && kind === 'changeRequest' && typeof after?.id === 'string' ? (
          <RequestLink org={org} id={after.id}>
            {name}
          </RequestLink>
        ) : (
          <span className="flex min-w-0 flex-wrap items-center gap-x-2">
            {filterButton(toUnicode(name), org && kind === 'zone' ? { zone: name } : { resource: name })}
            {org && changeRequest && (
              <RequestLink org={org} id={changeRequest.id}>
                Change request
              </RequestLink>
            )}
          </span>
        ),
    },
    {
      header: 'Who',
      narrow: 'below',
      cell: ({ actor }) => (
        <span className="flex min-w-0 flex-wrap items-center gap-x-2 py-1">
          {filterButton(actor.name, { actor: actor.id })}
          <ActorBadge {...actor} />
        </span>
      ),
    },
    timeColumn('When', ({ createdAt }) => createdAt),
  ];

  return (
    <ListPage
      {...page}
      columns={columns}
      detail={(entry) => (expansion(entry.id).isExpanded ? <EntryDetail {...entry} /> : emergencyReason(entry))}
      empty={empty && !Object.values(shown).some(Boolean) ? empty : <NoMatches onClear={clear} />}
      filters={
        <>
          {kinds && (
            <FilterSelect
              label="Filter by kind"
              all="All resources"
              options={kinds}
              labelOf={toLabel}
              value={current.kind}
              onChange={(kind) => replace({ kind })}
            />
          )}
          {day('from')}
          {day('to')}
          <SubjectFilters />
        </>
      }
    />
  );
}

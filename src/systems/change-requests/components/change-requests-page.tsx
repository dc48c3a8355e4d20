import { GitPullRequest } from 'lucide-react';
import type { ReactNode } from 'react';
import { REQUEST_STATES } from '@contract/change-requests';
import { ButtonLink } from '@/components/controls/button';
import { FilterSelect } from '@/components/controls/filter-select';
import { Checkbox } from '@/components/form/inputs';
import { ListPage, NoMatches } from '@/components/layout/list-page';
import { Line, RowLink, timeColumn } from '@/components/lists/cells';
import type { Column } from '@/components/lists/data-table';
import { Badge } from '@/components/status/badge';
import { EmptyState } from '@/components/status/empty-state';
import { useOrgScope } from '@/lib/query/scope';
import { useUrlState } from '@/lib/routing/url-state';
import { describeSummary } from '@/systems/dns-plans';
import { useChangeRequests } from '../hooks/use-change-requests';
import { requestsSearchSchema } from '../lib/search-schema';
import { nameZones, STATE_LABELS } from '../lib/wording';
import type { RequestSummary } from '../types';
import { StateBadge } from './state-badge';

function RequestLink({ id, message, emergencyReason }: RequestSummary): ReactNode {
  const { org } = useOrgScope();
  return (
    <>
      <RowLink to="/orgs/$org/change-requests/$id" params={{ org, id }} title={message}>
        {message}
      </RowLink>
      {emergencyReason && <Badge tone="bad">Emergency</Badge>}
    </>
  );
}

const COLUMNS: Column<RequestSummary>[] = [
  { header: 'Message', width: '3fr', cell: (request) => <RequestLink {...request} /> },
  { header: 'State', width: '8rem', cell: (request) => <StateBadge request={request} /> },
  { header: 'Zones', width: '2fr', narrow: 'hidden', cell: (request) => <Line data>{nameZones(request)}</Line> },
  { header: 'Record sets', narrow: 'hidden', cell: ({ summary }) => <Line muted>{describeSummary(summary)}</Line> },
  { header: 'By', narrow: 'hidden', cell: ({ author }) => <Line>{author.name}</Line> },
  timeColumn('Updated', ({ updatedAt }) => updatedAt),
];

export function ChangeRequestsPage(): ReactNode {
  const { org } = useOrgScope();
  const { current, shown, replace } = useUrlState(requestsSearchSchema);
  return (
    <ListPage
      title="Change requests"
      within={org}
      useList={useChangeRequests}
      columns={COLUMNS}
      filters={
        <>
          <FilterSelect
            label="Filter by state"
            all="All states"
            options={REQUEST_STATES}
            labelOf={(state) => STATE_LABELS[state]}
            value={current.state}
            onChange={(state) => replace({ state })}
          />
          <Checkbox
            label="For me to review"
            value={Boolean(current.toReview)}
            onChange={(isOn) => replace({ toReview: isOn ? 'true' : undefined })}
          />
        </>
      }
      empty={
        shown.state || shown.toReview ? (
          <NoMatches onClear={() => replace({ state: undefined, toReview: undefined })} />
        ) : (
          <EmptyState
            icon={GitPullRequest}
            title="No change requests yet"
            actions={
              <ButtonLink to="/orgs/$org/projects" params={{ org }}>
                Go to the projects
              </ButtonLink>
            }
          >
            A change request can wait for review, apply at a set time, or revert unless it is confirmed. To make one,
            add edits to a zone’s draft and choose “Schedule or send for review”.
          </EmptyState>
        )
      }
    />
  );
}

import { Link } from '@tanstack/react-router';
import { History, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Copyable } from '@/components/controls/copy-button';
import { Facts } from '@/components/layout/section';
import { PanelButton } from '@/components/overlays/panels';
import { PanelFooter, SidePanel } from '@/components/overlays/side-panel';
import { Boundary } from '@/components/status/boundary';
import { RelativeTime } from '@/components/status/relative-time';
import { TableSkeleton } from '@/components/status/skeleton';
import { lacks } from '@/lib/permissions';
import { useOrgScope } from '@/lib/query/scope';
import { describeSummary, DiffTable } from '@/systems/dns-plans';
import { useCurrentZone } from '@/systems/dns-zones';
import { useChange, useDiff } from '../hooks/use-history';
import type { NameFilter } from '../types';
import { PANELS } from './panels';

/** With a filter, the panel shows only what the change did at those names. */
interface ChangeProps extends NameFilter {
  number: number;
}

const Diff = ({ number, ...filter }: ChangeProps): ReactNode => (
  <DiffTable label="What changed" list={useDiff(number, filter)} />
);

function About({ number, name, namePart }: ChangeProps): ReactNode {
  const { message, author, createdAt, summary, requestId, changeRequestId } = useChange(number);
  const { org } = useOrgScope();
  const names = namePart ? `names that contain ${namePart}` : name;
  return (
    <Facts
      facts={{
        Message: message,
        By: (
          <>
            {author.name}, <RelativeTime at={createdAt} />
          </>
        ),
        'Record sets': `${describeSummary(summary)}${names ? `. Only those at ${names} are shown.` : ''}`,
        'Made through': changeRequestId && (
          <Link className="link" to="/orgs/$org/change-requests/$id" params={{ org, id: changeRequestId }}>
            A change request
          </Link>
        ),
        'Request ID': <Copyable text={requestId} label="the request ID" />,
      }}
    />
  );
}

export default function ChangePanel({ onClose, ...change }: ChangeProps & { onClose: () => void }): ReactNode {
  const zone = useCurrentZone();
  const denied = lacks(zone, 'records.write');
  return (
    <SidePanel wide title={`Change ${change.number}`} onClose={onClose}>
      <div className="gutter py-4">
        <About {...change} />
      </div>
      <Boundary fallback={<TableSkeleton />}>
        <Diff {...change} />
      </Boundary>
      <PanelFooter>
        <PanelButton
          panel={PANELS.restore}
          itemId={String(change.number)}
          icon={History}
          denied={
            denied ?? (change.number === zone.lastChange ? 'This is already the zone’s latest change.' : undefined)
          }
        >
          Restore to this change
        </PanelButton>
        <PanelButton
          panel={PANELS.revert}
          itemId={String(change.number)}
          icon={Undo2}
          denied={
            denied ?? (change.number === 1 ? 'This change created the zone, so it cannot be reverted.' : undefined)
          }
        >
          Revert this change
        </PanelButton>
      </PanelFooter>
    </SidePanel>
  );
}

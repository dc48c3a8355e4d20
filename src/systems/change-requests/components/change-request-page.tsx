import { formatTtl } from '@contract/dns/ttl';
import { Link, useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { TryButton } from '@/components/controls/try-button';
import { PageHeader, Toolbar } from '@/components/layout/page';
import { Section } from '@/components/layout/section';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { RelativeTime } from '@/components/status/relative-time';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useChangeRequest } from '../hooks/use-change-requests';
import { useDecide } from '../hooks/use-request-actions';
import type { ChangeRequest, RequestStep } from '../types';
import { Conversation } from './conversation';
import type { DecisionPanelProps } from './decision-panel';
import { ACTION_LABELS, PANELS } from './panels';
import { RequestChanges } from './request-changes';
import { RequestNotices } from './request-notices';
import { StateBadge } from './state-badge';
import { Timeline } from './timeline';

const DecisionPanel = lazyPart(() => import('./decision-panel'));
const UpdatePanel = lazyPart(() => import('./update-panel'));

const isPending = ({ state }: ChangeRequest): boolean => ['open', 'scheduled', 'conflicted'].includes(state);

function Actions({ request: { id, revision, actions, state } }: { request: ChangeRequest }): ReactNode {
  const decide = useDecide(id).mutateAsync;
  const mainActions = state === 'conflicted' || state === 'rejected' ? ['update'] : ['approve', 'apply'];
  return actions.map(({ action, refusal }) =>
    action === 'confirm' ? (
      <TryButton
        key={action}
        variant="primary"
        denied={refusal ?? undefined}
        onPress={() => decide({ action, revision })}
      >
        Confirm
      </TryButton>
    ) : (
      <PanelButton
        key={action}
        panel={PANELS[action]}
        variant={mainActions.includes(action) ? 'primary' : 'secondary'}
        denied={refusal ?? undefined}
      >
        {action === 'update' && state === 'rejected' ? 'Correct and send again' : ACTION_LABELS[action]}
      </PanelButton>
    ),
  );
}

/** The timeline without the steps that will never happen. A lowering that was missed stays, and is shown as skipped. */
const remainingSteps = (request: ChangeRequest): RequestStep[] =>
  request.timeline.filter(({ doneAt }) => doneAt || isPending(request) || request.state === 'applied');

/** A reviewer approves these too, and the timeline shows only their times. */
function Safeguards({ request: { lowerTtl, confirmWithin } }: { request: ChangeRequest }): ReactNode {
  if (!lowerTtl && !confirmWithin) return null;
  return (
    <Section title="Safeguards">
      {lowerTtl && <p>The TTLs are lowered to {formatTtl(lowerTtl.to)} before the switch, and raised afterwards.</p>}
      {confirmWithin && <p>The change reverts unless it is confirmed within {formatTtl(confirmWithin)} of applying.</p>}
    </Section>
  );
}

export function ChangeRequestPage(): ReactNode {
  const { org, id } = useParams({ from: '/_app/orgs/$org/change-requests/$id' });
  const request = useChangeRequest(id);
  const decision = (action: DecisionPanelProps['action']) => (close: () => void) => (
    <DecisionPanel key={action} request={request} action={action} onClose={close} />
  );
  return (
    <div className="w-full max-w-7xl pb-6">
      <PageHeader title={request.message} within="Change requests" />
      <Toolbar actions={<Actions request={request} />}>
        <StateBadge request={request} />
        <p className="min-w-0 text-muted wrap-anywhere">
          <Link to="/orgs/$org/change-requests" params={{ org }} activeOptions={{ exact: true }} className="underline">
            Change request
          </Link>{' '}
          by <span className="font-medium text-ink">{request.author.name}</span>,{' '}
          <RelativeTime at={request.createdAt} />
        </p>
      </Toolbar>
      <div className="gutter space-y-4">
        <RequestNotices request={request} />
        <div className="grid grid-cols-[minmax(0,1fr)] items-start gap-4 xl:grid-cols-[minmax(0,1fr)_22rem]">
          <RequestChanges
            operation={request.operation}
            parts={request.zones}
            summary={request.summary}
            isClosed={!isPending(request)}
          />
          <div className="space-y-4">
            <Timeline steps={remainingSteps(request)} />
            {isPending(request) && <Safeguards request={request} />}
            <Conversation request={request} />
          </div>
        </div>
      </div>
      <Panels
        panels={PANELS}
        render={{
          approve: decision('approve'),
          reject: decision('reject'),
          withdraw: decision('withdraw'),
          revert: decision('revert'),
          apply: decision('apply'),
          override: decision('override'),
          update: (close) => <UpdatePanel request={request} onClose={close} />,
        }}
      />
    </div>
  );
}

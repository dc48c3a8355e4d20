import { type ReactNode, useSyncExternalStore } from 'react';
import { formatCount } from '@contract/dns/limits';
import { formatTtl } from '@contract/dns/ttl';
import { ButtonLink } from '@/components/controls/button';
import { Notice } from '@/components/status/notice';
import { Progress } from '@/components/status/progress';
import { ExactTime } from '@/components/status/relative-time';
import { useOrgScope } from '@/lib/query/scope';
import { plural } from '@/lib/ui/plural';
import type { ChangeRequest } from '../types';
import { LateLoweringNotice } from './late-lowering-notice';

function subscribeToSeconds(onTick: () => void): () => void {
  const timer = setInterval(onTick, 250);
  return () => clearInterval(timer);
}

function Countdown({ to }: { to: string }): ReactNode {
  const seconds = useSyncExternalStore(subscribeToSeconds, () => Math.ceil((Date.parse(to) - Date.now()) / 1000));
  return (
    <p role="timer" aria-live="off" className="text-lg font-semibold tabular-nums">
      {seconds > 0 ? `${formatTtl(seconds)} left` : 'The time is up. Reverting…'}
    </p>
  );
}

function RelatedRequest({ id, title }: { id: string; title: string }): ReactNode {
  const { org } = useOrgScope();
  const link = (
    <ButtonLink to="/orgs/$org/change-requests/$id" params={{ org, id }}>
      Open that request
    </ButtonLink>
  );
  return <Notice title={title} actions={link} />;
}

function Publishing({ request: { published, zones, state } }: { request: ChangeRequest }): ReactNode {
  if (published === null || zones.length === 0 || state !== 'applied') return null;
  const total = plural(zones.length, 'zone');
  return published < zones.length ? (
    <Progress label={`Publishing: ${formatCount(published)} of ${total}`} fraction={published / zones.length} />
  ) : (
    <Notice tone="good" title={`Published in ${total}`} />
  );
}

/** Everything about a request that needs attention, most urgent first. */
export function RequestNotices({ request }: { request: ChangeRequest }): ReactNode {
  const { state, attention, emergencyReason, problem, confirmBy, isLate, applyAt, reverts, revertedBy } = request;
  return (
    <div className="space-y-2 empty:hidden">
      {emergencyReason && (
        <Notice tone="bad" title="An owner skipped review in an emergency">
          <p className="whitespace-pre-wrap">{emergencyReason}</p>
        </Notice>
      )}
      {confirmBy && (
        <Notice tone="warn" title="Confirm this change to keep it">
          <Countdown to={confirmBy} />
          <p>
            Otherwise it reverts by itself at <ExactTime at={confirmBy} />.
          </p>
        </Notice>
      )}
      <LateLoweringNotice request={request} />
      {attention === 'ready' && (
        <Notice tone="accent" title="This request no longer needs review">
          Review was turned off for its zones. It waits until someone applies or withdraws it.
        </Notice>
      )}
      {isLate && (
        <Notice tone="warn" title="This request missed its time. Should it still apply?">
          {applyAt && (
            <p>
              It was due at <ExactTime at={applyAt} />.
            </p>
          )}
          <p>It waits until someone applies or withdraws it.</p>
        </Notice>
      )}
      {state === 'conflicted' ? (
        <Notice tone="bad" title="This request could not be applied">
          {problem && <p>{problem}</p>}
          <p>Its author can update it, which compares it with the zones as they are now.</p>
        </Notice>
      ) : (
        problem && (
          <Notice tone={attention === 'notReverted' ? 'bad' : 'warn'} title={problem}>
            {state === 'applied' &&
              'The change is still in effect. Correct the records, or confirm that they may stay as they are.'}
          </Notice>
        )
      )}
      {revertedBy && (
        <RelatedRequest
          id={revertedBy}
          title={
            state === 'reverted'
              ? 'Another request reverted this one.'
              : 'Another request was made to revert this one, but this change is in effect.'
          }
        />
      )}
      {reverts && <RelatedRequest id={reverts} title="This request reverts an earlier one." />}
      {request.hasHiddenParts && (
        <Notice title="Parts of this request are hidden">It also changes records that you may not read.</Notice>
      )}
      <Publishing request={request} />
    </div>
  );
}

import { CircleAlert, Lock, RotateCw, Unplug } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { ApiError, hasStatus, isRefusal, isUnreachable, proposalOf } from '@/lib/api/api-error';
import { onReconnect } from '@/lib/api/connection';
import { MissingCodeError, reloadWhenPossible } from '@/lib/routing/missing-code';
import { offerReview, type ReviewOffer } from '@/lib/ui/review-offer';
import { Button } from '../controls/button';
import { CopyButton } from '../controls/copy-button';
import { EmptyState } from './empty-state';
import { Notice } from './notice';

const whatHappened = (error: unknown): string =>
  error instanceof ApiError || error instanceof MissingCodeError
    ? error.message
    : 'The portal ran into an unexpected error.';

function whatToDo(error: unknown): string | undefined {
  if (isUnreachable(error)) return 'Check your connection, or that the server is running.';
  if (error instanceof MissingCodeError)
    return 'The portal may have been updated, or you may be offline. Reloading keeps your drafts.';
  if (!(error instanceof ApiError)) return 'Try again, or reload the page.';
  // An owner can grant a permission, but cannot help with other refusals, such as review or the operator's pages.
  if (error.missingPermission) return 'An owner or admin of the organization can help.';
  return isRefusal(error)
    ? undefined
    : 'Try again. If the error continues, give the request ID to the portal’s operator.';
}

function RequestId({ error }: { error: unknown }): ReactNode {
  if (!(error instanceof ApiError) || !error.requestId) return null;
  return (
    <p className="flex items-center gap-1 text-xs text-muted">
      <span>
        Request ID <code className="data">{error.requestId}</code>
      </span>
      <CopyButton text={error.requestId} label="the request ID" />
    </p>
  );
}

/** The button for a failure that says that the change needs review. Undefined for any other failure. */
function reviewButton(error: unknown, onReview: (offer: ReviewOffer) => void = offerReview): ReactNode {
  const proposal = proposalOf(error);
  return (
    proposal && (
      <Button variant="primary" onClick={() => onReview({ proposal })}>
        Send for review
      </Button>
    )
  );
}

interface FailureNoticeProps {
  error: unknown;
  retry?: () => void;
  /** Replaces `offerReview`, for a caller that must also close itself or add to the offer. */
  onReview?: (offer: ReviewOffer) => void;
  children?: ReactNode;
}

/** A failure inside a form, a dialog or a list. */
export function FailureNotice({ error, retry, onReview, children }: FailureNoticeProps): ReactNode {
  const actions = reviewButton(error, onReview) ?? (retry && <Button onClick={retry}>Try again</Button>);
  return (
    <Notice tone="bad" title={whatHappened(error)} actions={actions}>
      {children}
      {whatToDo(error) && <p>{whatToDo(error)}</p>}
      <RequestId error={error} />
    </Notice>
  );
}

/** An error shown instead of a page or a panel. If the API was unreachable, it retries when the connection is back. */
export function FailureState({ error, retry }: { error: unknown; retry: () => void }): ReactNode {
  useEffect(() => (isUnreachable(error) ? onReconnect(retry) : undefined), [error, retry]);
  useEffect(() => (error instanceof MissingCodeError ? reloadWhenPossible() : undefined), [error]);
  return (
    <div role="alert">
      <EmptyState
        icon={isUnreachable(error) ? Unplug : hasStatus(error, 403) ? Lock : CircleAlert}
        title={whatHappened(error)}
        actions={
          reviewButton(error) ?? (
            <Button
              icon={RotateCw}
              onClick={error instanceof MissingCodeError ? () => window.location.reload() : retry}
            >
              Try again
            </Button>
          )
        }
      >
        <p>{whatToDo(error)}</p>
        <RequestId error={error} />
      </EmptyState>
    </div>
  );
}

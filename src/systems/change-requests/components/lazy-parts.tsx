import type { ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { Boundary } from '@/components/status/boundary';
import type { OrgScope } from '@/lib/query/scope';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useReviewOffer } from '@/lib/ui/review-offer';

/* This is the system's only file in the entry chunk. */

const CountBadge = lazyPart(() => import('./count-badge'), { afterPaint: true });
export const PendingEditMark = lazyPart(() => import('./pending-edit-mark'), { afterPaint: true });
const OfferPanel = lazyPart(() => import('./offer-panel'));

/** The number of requests that wait for the user's review. The sidebar works without it. */
export const ReviewCount = (scope: OrgScope): ReactNode => (
  <ErrorBoundary fallback={null}>
    <CountBadge {...scope} />
  </ErrorBoundary>
);

/** Shows the panel for whatever is passed to `offerReview`. */
export function OfferedProposal(): ReactNode {
  const offer = useReviewOffer();
  return <Boundary resetKey={offer}>{offer && <OfferPanel {...offer} />}</Boundary>;
}

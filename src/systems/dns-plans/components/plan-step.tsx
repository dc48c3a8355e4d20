import { noop } from 'es-toolkit';
import type { ReactNode } from 'react';
import { Button } from '@/components/controls/button';
import { PanelFocus, PanelFooter, PanelStatus } from '@/components/overlays/side-panel';
import { FailureNotice } from '@/components/status/failure';
import { Notice } from '@/components/status/notice';
import { FormSkeleton } from '@/components/status/skeleton';
import type { ReviewOffer } from '@/lib/ui/review-offer';
import type { PlanViewModel } from '../hooks/use-plan';
import { changesNothing, OutdatedPreviewError } from '../lib/plans';
import { PlanNotes, PlanTables } from './plan-view';

/** Why a change was not applied. It shows nothing without an error. */
export function PlanFailure({
  error,
  onReview,
}: {
  error: unknown;
  onReview?: (offer: ReviewOffer) => void;
}): ReactNode {
  if (error instanceof OutdatedPreviewError) return <Notice tone="warn" title={error.message} />;
  return Boolean(error) && <FailureNotice error={error} onReview={onReview} />;
}

interface PlanStepProps {
  plan: PlanViewModel;
  action: string;
  /** Shown instead of `children` if the plan changes no record. The plan cannot be applied then. */
  ifEmpty?: string;
  /** Says what the change is. */
  children: ReactNode;
  /** Returns to the form of an earlier step. */
  onBack?: () => void;
  onClose: () => void;
}

/** The last step of a panel: everything that a change would do, and the button that applies it. */
export function PlanStep({ plan, action, ifEmpty, children, onBack, onClose }: PlanStepProps): ReactNode {
  const { preview, previewError, recheck, apply, isApplying, failure } = plan;
  if (!preview && !previewError) return <FormSkeleton />;
  const isEmpty = Boolean(ifEmpty && preview && changesNothing(preview));
  return (
    <>
      <div className="gutter min-h-0 flex-1 space-y-3 overflow-y-auto py-4 wrap-anywhere">
        {previewError && <FailureNotice error={previewError} retry={recheck} />}
        {preview && (
          <>
            {isEmpty ? <p>{ifEmpty}</p> : children}
            <PlanNotes plan={preview} />
            <PlanTables plan={preview} />
          </>
        )}
      </div>
      <PanelStatus>
        <PlanFailure error={failure} />
      </PanelStatus>
      <PanelFooter>
        <Button onClick={onBack ?? onClose}>{onBack ? 'Back' : 'Cancel'}</Button>
        <Button
          variant="primary"
          busy={isApplying}
          denied={
            previewError ? 'Resolve the problem above first.' : isEmpty ? 'There is nothing to change.' : undefined
          }
          onClick={() => void apply().catch(noop)}
        >
          {action}
        </Button>
      </PanelFooter>
      <PanelFocus />
    </>
  );
}

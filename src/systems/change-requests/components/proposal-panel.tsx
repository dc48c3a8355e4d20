import { useSelector } from '@tanstack/react-form';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { Button } from '@/components/controls/button';
import { Form } from '@/components/form/form';
import { LeaveGuard } from '@/components/form/leave-guard';
import ConfirmDialog from '@/components/overlays/confirm-dialog';
import { PanelBody, PanelFooter, PanelStatus, SidePanel } from '@/components/overlays/side-panel';
import { Notice } from '@/components/status/notice';
import { Progress } from '@/components/status/progress';
import { useOrgScope } from '@/lib/query/scope';
import { plural } from '@/lib/ui/plural';
import { PlanNotes } from '@/systems/dns-plans';
import { useProposalPlan, useTimedPlan } from '../hooks/use-proposal';
import { useRequestForm } from '../hooks/use-request-form';
import { timingOf } from '../lib/request-form';
import { describeProposal } from '../lib/wording';
import type { ChangeRequest, Proposal, RequestPreview } from '../types';
import { RequestChanges } from './request-changes';
import { RequestFailure } from './request-failure';
import { RequestFields } from './request-fields';
import { Timeline } from './timeline';

export interface ProposalPanelProps {
  /** Read when the panel opens. Later changes to it are ignored. */
  proposal: Proposal;
  /** The message that the form starts with. By default it describes the proposal. */
  message?: string;
  /** Called when the user cancels. It is not called after the request is created, because its page opens instead. */
  onClose: () => void;
  onCreated?: (request: ChangeRequest) => void;
}

const OUTCOMES: Record<RequestPreview['state'], { action: string; title: string; text: string }> = {
  open: {
    action: 'Send for review',
    title: 'This needs review',
    text: 'Nothing changes until another person approves it.',
  },
  scheduled: { action: 'Schedule', title: 'This needs no review', text: 'It applies at the time that you set.' },
  applied: { action: 'Apply now', title: 'This needs no review', text: 'It applies at once, unless you set a time.' },
};

export default function ProposalPanel({ message, onClose, onCreated, ...props }: ProposalPanelProps): ReactNode {
  const { org } = useOrgScope();
  const [proposal] = useState(props.proposal);
  const [firstMessage] = useState(() => message || describeProposal(proposal));
  const navigate = useNavigate();

  const plan = useProposalPlan({ org }, proposal);
  const form = useRequestForm({ message: firstMessage }, plan.apply, (request) => {
    onCreated?.(request);
    // The form that made the proposal may still be open below. What was typed there is now in the request.
    return navigate({ to: '/orgs/$org/change-requests/$id', params: { org, id: request.id }, ignoreBlocker: true });
  });
  const values = useSelector(form.api.store, (state) => state.values);
  const isSending = useSelector(form.api.store, (state) => state.isSubmitting);
  const timing = useMemo(() => timingOf(values), [values]);
  const { preview, previewError: error, recheck: retry } = useTimedPlan(plan, { org }, proposal, timing);
  const outcome = preview && OUTCOMES[preview.state === 'applied' && values.applyAt ? 'scheduled' : preview.state];

  // `onClose` need not change the URL, so the leave guard alone would not ask before discarding.
  const [isAsking, setIsAsking] = useState(false);
  const isDiscarded = useRef(false);
  function close(): void {
    if (isSending) return;
    if (form.hasUnsaved()) setIsAsking(true);
    else onClose();
  }
  function discard(): void {
    isDiscarded.current = true;
    onClose();
  }

  return (
    <SidePanel wide title="New change request" onClose={close}>
      <Form form={form} className="flex min-h-0 flex-1 flex-col">
        <PanelBody>
          {outcome && (
            <Notice tone={preview.state === 'open' ? 'accent' : 'neutral'} title={outcome.title}>
              {outcome.text}
            </Notice>
          )}
          {error && <RequestFailure error={error} zones={proposal.zones} retry={retry} />}
          <RequestFields form={form} isOperation={Boolean(proposal.operation)} />
          {preview && timing && <Timeline steps={preview.timeline} />}
          {preview && (
            <div className="space-y-3 border-t pt-4">
              {/* Each zone below has its own findings. */}
              <PlanNotes plan={{ ...preview, changes: [] }} />
              <RequestChanges operation={proposal.operation} parts={preview.zones} summary={preview.summary} />
            </div>
          )}
          {!preview && !error && <Progress label="Checking the change…" />}
        </PanelBody>
        <PanelStatus>
          {form.failure?.refusals.size === 0 && <RequestFailure error={form.failure.error} zones={proposal.zones} />}
          {isSending && preview && (
            <Progress
              label={
                preview.state === 'applied' && !values.applyAt
                  ? `Applying the change to ${plural(preview.zones.length, 'zone')}…`
                  : 'Sending the request…'
              }
            />
          )}
        </PanelStatus>
        <PanelFooter>
          <Button denied={isSending ? 'Wait for the request to finish.' : undefined} onClick={close}>
            Cancel
          </Button>
          <Button
            type="submit"
            variant="primary"
            busy={isSending}
            denied={outcome ? undefined : error ? 'Resolve the problem above first.' : 'Wait for the preview.'}
          >
            {outcome?.action ?? 'Send'}
          </Button>
        </PanelFooter>
      </Form>
      <LeaveGuard hasUnsaved={() => form.hasUnsaved() && !isDiscarded.current} />
      {isAsking && (
        <ConfirmDialog
          title="Discard this request?"
          description="It has not been sent."
          action="Discard"
          cancel="Keep editing"
          onConfirm={discard}
          onClose={() => setIsAsking(false)}
        />
      )}
    </SidePanel>
  );
}

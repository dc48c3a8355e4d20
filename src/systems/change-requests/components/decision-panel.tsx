import { useSelector } from '@tanstack/react-form';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { requiredText, text } from '@contract/text';
import { Button } from '@/components/controls/button';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { Notice } from '@/components/status/notice';
import { Progress } from '@/components/status/progress';
import { useDecide } from '../hooks/use-request-actions';
import type { ChangeRequest, RequestAction } from '../types';
import { LateLoweringNotice } from './late-lowering-notice';
import { ACTION_LABELS } from './panels';
import { RequestChanges } from './request-changes';
import { Timeline } from './timeline';

export interface DecisionPanelProps {
  request: ChangeRequest;
  action: Exclude<RequestAction, 'confirm'>;
  onClose: () => void;
}

const WORDING: Record<DecisionPanelProps['action'], { title: string; consequence: string }> = {
  approve: {
    title: 'Approve the request',
    consequence:
      'Once every zone that needs review is approved, the change applies at once, or at its time if it has one.',
  },
  reject: { title: 'Reject the request', consequence: 'The request is closed, and its change is not applied.' },
  withdraw: { title: 'Withdraw the request', consequence: 'The request is closed, and its change is not applied.' },
  revert: {
    title: 'Revert the change',
    consequence:
      'This creates a second request that undoes the change in all its zones. That request may need review. It never overwrites a later edit.',
  },
  apply: {
    title: 'Apply the request',
    consequence: 'The change applies now, or at its time if that has not come yet.',
  },
  override: {
    title: 'Apply without review',
    consequence:
      'Use this only in an emergency. The change applies now, even if it has a time. Everyone who can see the request sees your name and your reason.',
  },
};

const commentSchema = z.object({ comment: text(2000) });
const reasonSchema = z.object({ comment: requiredText(2000) });

export default function DecisionPanel({ request, action, onClose }: DecisionPanelProps): ReactNode {
  // The decision is about the revision that was shown when the panel opened. The API refuses it after an update.
  const [revision, setRevision] = useState(request.revision);
  const decide = useDecide(request.id).mutateAsync;
  const isOverride = action === 'override';
  const form = useSaveForm({
    defaultValues: { comment: '' },
    schema: isOverride ? reasonSchema : commentSchema,
    save: ({ comment }) => decide({ action, revision, comment: comment || undefined }),
    onSaved: onClose,
  });
  const isSending = useSelector(form.api.store, (state) => state.isSubmitting);
  const { title } = WORDING[action];
  const consequence =
    action === 'revert' && request.confirmBy
      ? 'The change is undone now in all its zones, without review. This never overwrites a later edit.'
      : WORDING[action].consequence;
  return (
    <SidePanel title={title} onClose={onClose}>
      <PanelForm form={form} action={ACTION_LABELS[action]} onClose={onClose}>
        {request.revision !== revision && (
          <>
            <Notice
              tone="warn"
              title="The author has updated the request"
              actions={<Button onClick={() => setRevision(request.revision)}>Decide on this version</Button>}
            >
              Read it again before you decide.
            </Notice>
            <RequestChanges operation={request.operation} parts={request.zones} summary={request.summary} />
            <Timeline steps={request.timeline} />
          </>
        )}
        <p className="font-medium wrap-anywhere">{request.message}</p>
        {isOverride ? <Notice tone="warn" title={consequence} /> : <p>{consequence}</p>}
        {action === 'approve' && <LateLoweringNotice request={request} />}
        <form.Field name="comment">
          {(field) => (
            <field.Text
              label={isOverride ? 'Reason' : 'Comment'}
              lines={3}
              hint={isOverride ? 'Required.' : 'Optional.'}
            />
          )}
        </form.Field>
        {isSending && request.zoneCount > 1 && <Progress label="Saving…" />}
      </PanelForm>
    </SidePanel>
  );
}

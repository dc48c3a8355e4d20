import type { ReactNode } from 'react';
import { ConfirmButton } from '@/components/overlays/confirm';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { plural } from '@/lib/ui/plural';
import { useDraft } from '../hooks/use-draft';
import { ActionBar } from './action-bar';

const ReviewPanel = lazyPart(() => import('./review-panel'));

const DRAFT_PANELS = { review: definePanel('review') };

export function DraftBar(): ReactNode {
  const { byId, send } = useDraft();
  const edits = plural(byId.size, 'edit');
  const discard = {
    title: 'Discard the draft?',
    description: `Its ${edits} will be lost. The zone stays as it is.`,
    action: 'Discard',
    onConfirm: () => send.unstage({ ids: [...byId.keys()] }),
  };
  return (
    <>
      {byId.size > 0 && (
        <ActionBar label="Draft" text={`Draft: ${edits}, not applied yet`}>
          <ConfirmButton variant="quiet" confirm={discard}>
            Discard
          </ConfirmButton>
          <PanelButton panel={DRAFT_PANELS.review} variant="primary">
            Review and apply
          </PanelButton>
        </ActionBar>
      )}
      <Panels panels={DRAFT_PANELS} render={{ review: (close) => <ReviewPanel onClose={close} /> }} />
    </>
  );
}

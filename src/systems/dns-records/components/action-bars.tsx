import { isZonesOwn, setId } from '@contract/dns/record-sets';
import type { ComponentType, ReactNode } from 'react';
import { Button } from '@/components/controls/button';
import { ConfirmButton } from '@/components/overlays/confirm';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { plural } from '@/lib/ui/plural';
import { useDraft } from '../hooks/use-draft';
import { toStaged } from '../lib/draft';
import type { Row, SetData } from '../types';

const BulkPanel = lazyPart(() => import('./bulk-panels'));
const ReviewPanel = lazyPart(() => import('./review-panel'));

const BULK_PANELS = { ttl: definePanel('ttl'), replace: definePanel('replace') };
const DRAFT_PANELS = { review: definePanel('review') };

/** Placed under the table, so that no row moves when a bar appears. */
function Bar({ label, text, children }: { label: string; text: string; children: ReactNode }): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      data-actions={label}
      className="gutter flex shrink-0 flex-wrap items-center gap-2 border-t bg-sunken py-2"
    >
      <p role="status" className="mr-auto font-medium">
        {text}
      </p>
      {children}
    </div>
  );
}

export interface SelectionSlot {
  /** Other systems' buttons for the selected record sets. */
  SelectionActions?: ComponentType<{ sets: SetData[] }>;
}

export function SelectionBar({
  rows,
  onDone,
  SelectionActions,
}: SelectionSlot & { rows: Row[]; onDone: () => void }): ReactNode {
  const { send } = useDraft();
  if (rows.length === 0) return null;

  function stage(sets: SetData[]): void {
    const byId = new Map(rows.map((row) => [setId(row), row]));
    send.stage({ entries: sets.map((set) => toStaged(byId.get(setId(set)), set)) });
  }
  const bulk = (kind: 'ttl' | 'replace') => (close: () => void) => (
    <BulkPanel kind={kind} rows={rows} stage={stage} onClose={close} />
  );
  const deletable = rows.filter((row) => !isZonesOwn(row));

  return (
    <Bar label="Selection" text={`${plural(rows.length, 'set')} selected`}>
      <Button variant="quiet" onClick={onDone}>
        Clear
      </Button>
      {SelectionActions && <SelectionActions sets={rows} />}
      <PanelButton panel={BULK_PANELS.ttl}>Set TTL</PanelButton>
      <PanelButton panel={BULK_PANELS.replace}>Replace a value</PanelButton>
      <Button
        denied={deletable.length === 0 ? 'A zone must have its SOA and NS records.' : undefined}
        onClick={() => {
          stage(deletable.map((row) => ({ ...row, values: [] })));
          onDone();
        }}
      >
        Delete in draft
      </Button>
      <Panels panels={BULK_PANELS} render={{ ttl: bulk('ttl'), replace: bulk('replace') }} />
    </Bar>
  );
}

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
        <Bar label="Draft" text={`Draft: ${edits}, not applied yet`}>
          <ConfirmButton variant="quiet" confirm={discard}>
            Discard
          </ConfirmButton>
          <PanelButton panel={DRAFT_PANELS.review} variant="primary">
            Review and apply
          </PanelButton>
        </Bar>
      )}
      <Panels panels={DRAFT_PANELS} render={{ review: (close) => <ReviewPanel onClose={close} /> }} />
    </>
  );
}

import type { ComponentType, ReactNode } from 'react';
import { isZonesOwn, setId } from '@contract/dns/record-sets';
import { Button } from '@/components/controls/button';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { plural } from '@/lib/ui/plural';
import { useDraft } from '../hooks/use-draft';
import { toStaged } from '../lib/draft';
import type { Row, SetData } from '../types';
import { ActionBar } from './action-bar';

const BulkPanel = lazyPart(() => import('./bulk-panels'));

const BULK_PANELS = { ttl: definePanel('ttl'), replace: definePanel('replace') };

export interface SelectionSlot {
  /** Other systems' buttons for the selected record sets. */
  SelectionActions?: ComponentType<{ sets: SetData[] }>;
}

export default function SelectionBar({
  rows,
  onDone,
  SelectionActions,
}: SelectionSlot & { rows: Row[]; onDone: () => void }): ReactNode {
  const { send } = useDraft();

  function stage(sets: SetData[]): void {
    const byId = new Map(rows.map((row) => [setId(row), row]));
    send.stage({ entries: sets.map((set) => toStaged(byId.get(setId(set)), set)) });
  }
  const bulk = (kind: 'ttl' | 'replace') => (close: () => void) => (
    <BulkPanel kind={kind} rows={rows} stage={stage} onClose={close} />
  );
  const deletable = rows.filter((row) => !isZonesOwn(row));

  return (
    <ActionBar label="Selection" text={`${plural(rows.length, 'set')} selected`}>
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
    </ActionBar>
  );
}

import type { ReactNode } from 'react';
import { SidePanel } from '@/components/overlays/side-panel';
import { useZoneScope } from '@/lib/query/scope';
import { PlanStep } from '@/systems/dns-plans';
import { useUndoPlan } from '../hooks/use-undo';
import type { Undo } from '../types';

export default function UndoPanel({ undo, onClose }: { undo: Undo; onClose: () => void }): ReactNode {
  const plan = useUndoPlan(useZoneScope(), undo, onClose);
  const isRevert = undo.kind === 'revert';
  return (
    <SidePanel
      wide
      title={isRevert ? `Revert change ${undo.number}` : `Restore the zone to change ${undo.number}`}
      onClose={onClose}
    >
      <PlanStep
        plan={plan}
        action={isRevert ? 'Revert' : 'Restore'}
        ifEmpty="The zone is already in that state."
        onClose={onClose}
      >
        <p>Nothing is saved yet. This creates a new change, which can also be undone.</p>
      </PlanStep>
    </SidePanel>
  );
}

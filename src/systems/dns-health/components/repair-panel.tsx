import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { SidePanel } from '@/components/overlays/side-panel';
import { PlanStep } from '@/systems/dns-plans';
import { useRepairPlan } from '../hooks/use-repair';

export default function RepairPanel({ subzone, onClose }: { subzone: string; onClose: () => void }): ReactNode {
  return (
    <SidePanel wide title={`Repair ${toUnicode(subzone)}`} onClose={onClose}>
      <PlanStep
        plan={useRepairPlan(subzone, onClose)}
        action="Apply"
        ifEmpty="There is nothing to repair."
        onClose={onClose}
      >
        <p>
          Nothing is saved yet. Hidden records move into the subzone, and start to answer. One that conflicts with the
          subzone’s own records is only removed.
        </p>
      </PlanStep>
    </SidePanel>
  );
}

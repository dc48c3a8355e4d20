import { sumBy } from 'es-toolkit';
import type { ReactNode } from 'react';
import { SidePanel } from '@/components/overlays/side-panel';
import { plural } from '@/lib/ui/plural';
import { PlanStep } from '@/systems/dns-plans';
import { useMissingPtrsPlan } from '../hooks/use-missing-ptrs';

export default function MissingPtrsPanel({ onClose }: { onClose: () => void }): ReactNode {
  const plan = useMissingPtrsPlan(onClose);
  const count = sumBy(plan.preview?.changes ?? [], ({ summary }) => summary.added);
  return (
    <SidePanel wide title="Missing PTR records" onClose={onClose}>
      <PlanStep
        plan={plan}
        action={`Create ${plural(count, 'PTR record')}`}
        ifEmpty="No PTR records are missing. This compares the zone with the A and AAAA records that you may read in the organization. Addresses outside this zone’s range are not checked."
        onClose={onClose}
      >
        <p>
          Nothing is saved yet. These addresses are in A or AAAA records of the organization, and have no PTR record. An
          address with several names gets its oldest one.
        </p>
      </PlanStep>
    </SidePanel>
  );
}

import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { PlanStep } from '@/systems/dns-plans';
import { type CheckedAddition, useAdditionPlan } from '../hooks/use-add-zone';

/** What creating or recovering a zone does to other zones. */
export function AdditionStep({ checked, onBack }: { checked: CheckedAddition; onBack: () => void }): ReactNode {
  const { addition } = checked;
  const [action, what] =
    'create' in addition
      ? ['Create zone and apply', `Creating ${toUnicode(addition.create.name)}`]
      : ['Recover zone and apply', `Recovering ${toUnicode(addition.recover.name)}`];
  return (
    <PlanStep plan={useAdditionPlan(checked)} action={action} onBack={onBack} onClose={onBack}>
      <p>Nothing is saved yet. {what} also makes these changes.</p>
    </PlanStep>
  );
}

import type { ReactNode } from 'react';
import { PlanStep } from '@/systems/dns-plans';
import { useTemplatePlan } from '../hooks/use-template-change';
import type { TemplateChange, TemplatePlan } from '../types';
import { SkippedNotice } from './skipped-notice';

const WORDING: Record<TemplateChange['kind'], { action: string; changes: string; noChanges: string }> = {
  apply: {
    action: 'Apply',
    changes: 'Applying the template makes these changes.',
    noChanges: 'No record has to change. If you apply the template, the portal remembers that this zone uses it.',
  },
  update: {
    action: 'Update',
    changes: 'The update makes these changes.',
    noChanges: 'No record has to change. The update only marks this zone as up to date.',
  },
  remove: {
    action: 'Take off',
    changes: 'Taking the template off removes only what it added.',
    noChanges: 'No record has to change. Taking the template off only makes the portal forget that this zone uses it.',
  },
};

interface ChangePreviewProps {
  change: TemplateChange;
  /** The dry run that the form before this step has made. */
  checked?: TemplatePlan;
  /** Returns to that form. */
  onBack?: () => void;
  onClose: () => void;
}

/** The last step of a panel: what a change would do in the current zone, and the button that applies it. */
export function ChangePreview({ change, checked, onBack, onClose }: ChangePreviewProps): ReactNode {
  const plan = useTemplatePlan(change, checked, onClose);
  const { action, changes, noChanges } = WORDING[change.kind];
  return (
    <PlanStep plan={plan} action={action} onBack={onBack} onClose={onClose}>
      <p>Nothing is saved yet. {plan.preview?.changes.length ? changes : noChanges}</p>
      <SkippedNotice title="These records of the template are skipped" records={plan.preview?.skipped ?? []} />
    </PlanStep>
  );
}

import type { ReactNode } from 'react';
import { LeaveGuard } from '@/components/form/leave-guard';
import { SidePanel } from '@/components/overlays/side-panel';
import { useProjectScope } from '@/lib/query/scope';
import { useImportViewModel } from '../hooks/use-import-view-model';
import { ChooseStep } from './choose-step';
import { DoneStep } from './done-step';
import { ReviewStep } from './review-step';

export default function ImportWizard({ zone, onClose }: { zone?: string; onClose: () => void }): ReactNode {
  const { org, project } = useProjectScope();
  const wizard = useImportViewModel({ org, project }, zone);
  const { step, source } = wizard;
  const isChoosing = step.at === 'choosing' || step.at === 'reading';

  return (
    <SidePanel wide title={zone ? 'Import records' : 'Import a new zone'} onClose={onClose}>
      {isChoosing && <ChooseStep wizard={wizard} onClose={onClose} />}
      {'checked' in step && <ReviewStep wizard={wizard} request={step.request} checked={step.checked} />}
      {step.at === 'done' && <DoneStep scope={{ org, project, zone: step.zone }} result={step.result} />}
      {isChoosing && <LeaveGuard hasUnsaved={() => Boolean(source.file ?? (source.text || source.server))} />}
    </SidePanel>
  );
}

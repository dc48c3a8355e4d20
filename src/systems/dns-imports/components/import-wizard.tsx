import { type ReactNode, useState } from 'react';
import { LeaveGuard } from '@/components/form/leave-guard';
import { SidePanel } from '@/components/overlays/side-panel';
import { useProjectScope } from '@/lib/query/scope';
import { useBulkImport } from '../hooks/use-bulk-import';
import { useImportViewModel } from '../hooks/use-import-view-model';
import { zonesIn } from '../lib/import-errors';
import { columnsIn } from '../stores/import-wizard';
import { BulkPanel } from './bulk-import-panel';
import { ChooseStep } from './choose-step';
import { DoneStep } from './done-step';
import { ReviewStep } from './review-step';
import { ZonesOffer } from './zones-offer';

export default function ImportWizard({ zone, onClose }: { zone?: string; onClose: () => void }): ReactNode {
  const { org, project } = useProjectScope();
  const wizard = useImportViewModel({ org, project }, zone);
  const { step, source } = wizard;
  const isChoosing = step.at === 'choosing' || step.at === 'reading';
  const bulk = useBulkImport({ org, project });
  const [isSplit, setIsSplit] = useState(false);
  if (isSplit) return <BulkPanel bulk={bulk} onClose={onClose} />;

  function split(zones: string[]): void {
    const file = new File([source.file?.bytes ?? source.text], source.file?.name ?? 'the pasted text');
    setIsSplit(true);
    void bulk.split(file, zones, 'request' in step ? step.request.options : { columns: columnsIn(source) });
  }
  const zones = 'checked' in step ? (step.checked.file.zones ?? []) : zonesIn(wizard.error);
  const offer = <ZonesOffer zones={zones} except={zone} onAccept={split} />;

  return (
    <SidePanel wide title={zone ? 'Import records' : 'Import a new zone'} onClose={onClose}>
      {isChoosing && <ChooseStep wizard={wizard} offer={offer} onClose={onClose} />}
      {'checked' in step && <ReviewStep wizard={wizard} offer={offer} request={step.request} checked={step.checked} />}
      {step.at === 'done' && <DoneStep scope={{ org, project, zone: step.zone }} result={step.result} />}
      {isChoosing && <LeaveGuard hasUnsaved={() => Boolean(source.file ?? (source.text || source.server))} />}
    </SidePanel>
  );
}

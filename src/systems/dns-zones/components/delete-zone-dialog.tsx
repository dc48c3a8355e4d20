import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import ConfirmDialog from '@/components/overlays/confirm-dialog';
import { FailureNotice } from '@/components/status/failure';
import { Progress } from '@/components/status/progress';
import { describeSummary, PlanNotes } from '@/systems/dns-plans';
import { useDeletionPlan } from '../hooks/use-delete-zone';

interface DeleteZoneDialogProps {
  name: string;
  consequence: string;
  moveRecords: boolean;
  onClose: () => void;
}

export default function DeleteZoneDialog({
  name,
  consequence,
  moveRecords,
  onClose,
}: DeleteZoneDialogProps): ReactNode {
  const { preview, previewError, recheck, apply } = useDeletionPlan(moveRecords);
  return (
    <ConfirmDialog
      title={`Delete ${name}?`}
      description={consequence}
      action="Delete zone"
      // The name is asked for once there is a preview to confirm.
      name={preview && name}
      denied={preview ? undefined : 'Wait for the preview.'}
      onConfirm={() => apply()}
      onClose={onClose}
    >
      {!preview && !previewError && <Progress label="Checking what else changes…" />}
      {previewError && <FailureNotice error={previewError} retry={recheck} />}
      {preview?.changes.map(({ zone, summary }) => (
        <p key={zone} className="wrap-anywhere">
          Record sets in {toUnicode(zone)}: {describeSummary(summary)}.
        </p>
      ))}
      {preview && <PlanNotes plan={preview} />}
    </ConfirmDialog>
  );
}

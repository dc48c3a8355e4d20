import { noop } from 'es-toolkit';
import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { Button } from '@/components/controls/button';
import { LeaveGuard } from '@/components/form/leave-guard';
import { PanelFooter, PanelStatus } from '@/components/overlays/side-panel';
import { Progress } from '@/components/status/progress';
import { plural } from '@/lib/ui/plural';
import { countOf, PlanFailure, PlanNotes, PlanTables } from '@/systems/dns-plans';
import { useImportPlan } from '../hooks/use-import-plan';
import type { ImportViewModel } from '../hooks/use-import-view-model';
import type { ImportPlan, ImportRequest } from '../types';
import { PreviewTabs } from './preview-tabs';
import { ReadChoices } from './read-choices';

interface ReviewStepProps {
  wizard: ImportViewModel;
  request: ImportRequest;
  checked: ImportPlan;
  /** The offer to import the file as several zones. */
  offer: ReactNode;
}

export function ReviewStep({
  wizard: { step, back, finish, setOptions },
  request,
  checked,
  offer,
}: ReviewStepProps): ReactNode {
  const { preview = checked, previewError, apply, isApplying, failure } = useImportPlan(request, checked, finish);
  const { file } = preview;
  const { removed } = file.summary;
  const total = countOf(file.summary);
  const isEmpty = total === 0 && !request.isNew;
  const isBusy = isApplying || step.at === 'rereading';
  return (
    <>
      <div className="flex min-h-0 flex-1 flex-col overflow-y-auto">
        <div className="gutter space-y-3 py-4">
          <p className="wrap-anywhere">
            {isEmpty
              ? 'The zone already contains everything in this file.'
              : `Nothing is saved yet. This is what the import would change in ${toUnicode(request.zone)}.`}
          </p>
          {file.format && <p className="text-muted">Format: {file.format}</p>}
          {!isBusy && offer}
          <ReadChoices
            offers={file}
            options={request.options}
            onChange={(change) => void (isApplying || setOptions(change))}
          />
          <PlanNotes plan={preview} />
          {/* A new subzone also takes records from its parent, which the tabs below do not list. */}
          <PlanTables plan={preview} except={file.subzones ? undefined : request.zone} />
        </div>
        <PreviewTabs {...file} />
      </div>
      <PanelStatus>
        <PlanFailure error={previewError ?? failure} />
        {isApplying && <Progress label={`Saving ${plural(total, 'record set')}…`} />}
      </PanelStatus>
      <PanelFooter>
        <Button denied={isBusy ? 'Wait for the request to finish.' : undefined} onClick={back}>
          Back
        </Button>
        <Button
          variant={removed > 0 ? 'danger' : 'primary'}
          busy={isBusy}
          denied={
            previewError ? 'Go back, and preview the file again.' : isEmpty ? 'There is nothing to change.' : undefined
          }
          onClick={() => void apply().catch(noop)}
        >
          {request.isNew ? 'Create zone' : removed > 0 ? `Apply, and delete ${plural(removed, 'set')}` : 'Apply'}
        </Button>
      </PanelFooter>
      <LeaveGuard hasUnsaved={() => !isApplying} />
    </>
  );
}

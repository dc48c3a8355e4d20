import { noop } from 'es-toolkit';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/controls/button';
import { PanelFooter, PanelStatus, SidePanel } from '@/components/overlays/side-panel';
import { EmptyState } from '@/components/status/empty-state';
import { FailureState } from '@/components/status/failure';
import { FormSkeleton } from '@/components/status/skeleton';
import { useZoneScope } from '@/lib/query/scope';
import { plural } from '@/lib/ui/plural';
import { countOf, DiffTable, PlanFailure, PlanNotes, PlanTables } from '@/systems/dns-plans';
import { useDriftPlan } from '../hooks/use-serving';
import type { Resolution } from '../types';

function Differences({ onClose }: { onClose: () => void }): ReactNode {
  const { preview, previewError, recheck, apply, isApplying, failure } = useDriftPlan(onClose);
  const { zone } = useZoneScope();
  if (previewError) return <FailureState error={previewError} retry={recheck} />;
  if (!preview) return <FormSkeleton />;
  const { diff, summary, wasMissing } = preview.drift;
  const total = countOf(summary);
  const resolve = (action: Resolution['action']) => (): void => void apply(action).catch(noop);
  if (total === 0)
    return (
      <EmptyState
        icon={CircleCheck}
        title={
          wasMissing
            ? 'The zone was missing from PowerDNS, so it is being republished'
            : 'PowerDNS has exactly these records'
        }
      />
    );
  return (
    <>
      <p className="gutter py-4">
        PowerDNS differs in {plural(total, 'record set')}. Values marked + are only on PowerDNS, and values marked − are
        only in the portal.
        {total > diff.length && ' Only the first differences of each kind are shown.'} Accepting the differences copies
        them into the portal, and can be undone. Overwriting PowerDNS cannot be undone.
      </p>
      <DiffTable label="Differences" list={{ items: diff }} />
      <PanelStatus>
        <PlanFailure error={failure} />
        <PlanNotes plan={preview} />
        <PlanTables plan={preview} except={zone} />
      </PanelStatus>
      <PanelFooter>
        <Button className="text-bad" busy={isApplying} onClick={resolve('overwrite')}>
          Overwrite PowerDNS
        </Button>
        <Button variant="primary" busy={isApplying} onClick={resolve('accept')}>
          Accept the differences
        </Button>
      </PanelFooter>
    </>
  );
}

export default function DriftPanel({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <SidePanel wide title="Compare with PowerDNS" onClose={onClose}>
      <Differences onClose={onClose} />
    </SidePanel>
  );
}

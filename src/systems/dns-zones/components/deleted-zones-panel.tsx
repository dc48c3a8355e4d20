import { type ReactNode, useState } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { KEPT_DAYS } from '@contract/zones';
import { Button } from '@/components/controls/button';
import { ShortList, ShortListRow } from '@/components/lists/short-list';
import { PanelBody, SidePanel } from '@/components/overlays/side-panel';
import { RelativeTime } from '@/components/status/relative-time';
import { plural } from '@/lib/ui/plural';
import { PlanStep } from '@/systems/dns-plans';
import { useDeletedZones, useRecoveryPlan } from '../hooks/use-deleted-zones';
import type { DeletedZone } from '../types';

function Recovery({ zone, onBack }: { zone: DeletedZone; onBack: () => void }): ReactNode {
  return (
    <PlanStep plan={useRecoveryPlan(zone.id)} action="Recover zone" onBack={onBack} onClose={onBack}>
      <p>
        Nothing is saved yet. {toUnicode(zone.name)} will answer again. It had {plural(zone.recordCount, 'record')} when
        it was deleted.
      </p>
    </PlanStep>
  );
}

export default function DeletedZonesPanel({ onClose }: { onClose: () => void }): ReactNode {
  const zones = useDeletedZones();
  const [chosen, setChosen] = useState<DeletedZone>();
  if (chosen)
    return (
      <SidePanel wide title={`Recover ${toUnicode(chosen.name)}`} onClose={onClose}>
        <Recovery zone={chosen} onBack={() => setChosen(undefined)} />
      </SidePanel>
    );
  return (
    <SidePanel title="Deleted zones" onClose={onClose}>
      <PanelBody>
        <p className="text-muted">
          A deleted zone can be recovered for {KEPT_DAYS} days, with its records and history, if its name is still free.
          Its own policies are not recovered.
        </p>
        <div>
          <ShortList list={zones} empty="No zones have been deleted recently.">
            {(zone) => (
              <ShortListRow
                title={toUnicode(zone.name)}
                note={
                  <>
                    {plural(zone.recordCount, 'record')} · deleted <RelativeTime at={zone.deletedAt} />
                  </>
                }
              >
                <Button aria-label={`Recover ${toUnicode(zone.name)}`} onClick={() => setChosen(zone)}>
                  Recover
                </Button>
              </ShortListRow>
            )}
          </ShortList>
        </div>
      </PanelBody>
    </SidePanel>
  );
}

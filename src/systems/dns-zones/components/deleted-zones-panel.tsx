import type { ReactNode } from 'react';
import { toUnicode } from '@contract/dns/idn';
import { KEPT_DAYS } from '@contract/zones';
import { TryButton } from '@/components/controls/try-button';
import { ShortList, ShortListRow } from '@/components/lists/short-list';
import { PanelBody, SidePanel } from '@/components/overlays/side-panel';
import { RelativeTime } from '@/components/status/relative-time';
import { plural } from '@/lib/ui/plural';
import { useAddZone } from '../hooks/use-add-zone';
import { useDeletedZones } from '../hooks/use-deleted-zones';
import { AdditionStep } from './addition-step';

export default function DeletedZonesPanel({ onClose }: { onClose: () => void }): ReactNode {
  const zones = useDeletedZones();
  const { data: checked, mutateAsync, reset } = useAddZone();
  if (checked)
    return (
      <SidePanel wide title="Recover a zone" onClose={onClose}>
        <AdditionStep checked={checked} onBack={reset} />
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
                <TryButton
                  aria-label={`Recover ${toUnicode(zone.name)}`}
                  onPress={() => mutateAsync({ recover: zone })}
                >
                  Recover
                </TryButton>
              </ShortListRow>
            )}
          </ShortList>
        </div>
      </PanelBody>
    </SidePanel>
  );
}

import { isReverseZone } from '@contract/dns/name-order';
import type { ReactNode } from 'react';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { lacks } from '@/lib/permissions';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentZone } from '@/systems/dns-zones';

const MissingPtrsPanel = lazyPart(() => import('./missing-ptrs-panel'));

const PANELS = { missing: definePanel('missing-ptrs') };

/** Shown only in a reverse zone. */
export function MissingPtrsButton(): ReactNode {
  const zone = useCurrentZone();
  if (!isReverseZone(zone.name)) return null;
  return (
    <>
      <PanelButton panel={PANELS.missing} denied={lacks(zone, 'records.write')}>
        Missing PTRs
      </PanelButton>
      <Panels panels={PANELS} render={{ missing: (close) => <MissingPtrsPanel onClose={close} /> }} />
    </>
  );
}

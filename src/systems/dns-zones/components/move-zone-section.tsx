import type { ReactNode } from 'react';
import { Section } from '@/components/layout/section';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { lacks } from '@/lib/permissions';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentZone } from '../contexts/current-zone';

const MoveZonePanel = lazyPart(() => import('./move-zone-panel'));

const PANELS = { move: definePanel('move') };

export function MoveZoneSection(): ReactNode {
  return (
    <Section
      title="Move to another project"
      description="This changes who has access to the zone. Its history, DNSSEC keys and DNS answers do not change."
      action={
        <PanelButton panel={PANELS.move} denied={lacks(useCurrentZone(), 'zones.delete')}>
          Choose a project
        </PanelButton>
      }
    >
      <Panels panels={PANELS} render={{ move: (close) => <MoveZonePanel onClose={close} /> }} />
    </Section>
  );
}

import type { ReactNode } from 'react';
import { Section } from '@/components/layout/section';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';

const LeavePanel = lazyPart(() => import('./leave-panel'));

const PANELS = { leave: definePanel('leave') };

export function LeaveSection(): ReactNode {
  return (
    <Section
      title="Leave this organization"
      description="You lose all access to this organization, and need a new invitation to rejoin."
      action={<PanelButton panel={PANELS.leave}>Leave</PanelButton>}
    >
      <Panels panels={PANELS} render={{ leave: (close) => <LeavePanel onClose={close} /> }} />
    </Section>
  );
}

import type { ReactNode } from 'react';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { lacks } from '@/lib/permissions';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentZone } from '@/systems/dns-zones';
import { useCurrentOrganization } from '@/systems/organizations';
import type { SetData } from '../types';

/* The records page loads this file at once, so it has only the buttons. */

const ApplyPanel = lazyPart(() => import('./apply-panel'));
const SaveRecordsPanel = lazyPart(() => import('./save-records-panel'));

const APPLY_PANELS = { apply: definePanel('apply-template') };
const SAVE_PANELS = { save: definePanel('save-template') };

export function ApplyTemplateButton(): ReactNode {
  return (
    <>
      <PanelButton panel={APPLY_PANELS.apply} denied={lacks(useCurrentZone(), 'records.write')}>
        Apply template
      </PanelButton>
      <Panels panels={APPLY_PANELS} render={{ apply: (close) => <ApplyPanel onClose={close} /> }} />
    </>
  );
}

export function SaveAsTemplateButton({ sets }: { sets: SetData[] }): ReactNode {
  return (
    <>
      <PanelButton panel={SAVE_PANELS.save} denied={lacks(useCurrentOrganization(), 'zones.write')}>
        Save as template
      </PanelButton>
      <Panels panels={SAVE_PANELS} render={{ save: (close) => <SaveRecordsPanel sets={sets} onClose={close} /> }} />
    </>
  );
}

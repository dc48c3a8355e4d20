import { Download, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { lacks } from '@/lib/permissions';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentZone } from '@/systems/dns-zones';

const ImportWizard = lazyPart(() => import('./import-wizard'));

const ExportPanel = lazyPart(() => import('./export-panel'));

const PANELS = { import: definePanel('import'), export: definePanel('export') };

export function ZoneFileActions(): ReactNode {
  const zone = useCurrentZone();
  return (
    <>
      <PanelButton panel={PANELS.export} icon={Download} denied={lacks(zone, 'records.read')}>
        Export
      </PanelButton>
      <PanelButton panel={PANELS.import} icon={Upload} denied={lacks(zone, 'records.write')}>
        Import
      </PanelButton>
      <Panels
        panels={PANELS}
        render={{
          import: (close) => <ImportWizard zone={zone.name} onClose={close} />,
          export: (close) => <ExportPanel onClose={close} />,
        }}
      />
    </>
  );
}

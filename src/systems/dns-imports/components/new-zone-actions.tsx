import { Files, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { lacks } from '@/lib/permissions';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentProject } from '@/systems/projects';

const ImportWizard = lazyPart(() => import('./import-wizard'));

const BulkImportPanel = lazyPart(() => import('./bulk-import-panel'));

const PANELS = { import: definePanel('import'), bulk: definePanel('import-many') };

export function NewZoneActions(): ReactNode {
  const denied = lacks(useCurrentProject(), 'zones.write');
  return (
    <>
      <PanelButton panel={PANELS.import} icon={Upload} denied={denied}>
        Import a zone
      </PanelButton>
      <PanelButton panel={PANELS.bulk} icon={Files} denied={denied}>
        Import many
      </PanelButton>
      <Panels
        panels={PANELS}
        render={{
          import: (close) => <ImportWizard onClose={close} />,
          bulk: (close) => <BulkImportPanel onClose={close} />,
        }}
      />
    </>
  );
}

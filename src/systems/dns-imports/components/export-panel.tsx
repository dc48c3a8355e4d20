import { exportZoneRoute } from '@contract/routes/zone-files';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, ButtonAnchor } from '@/components/controls/button';
import { Section } from '@/components/layout/section';
import { PanelBody, SidePanel } from '@/components/overlays/side-panel';
import { apiUrl } from '@/lib/config';
import { lacks } from '@/lib/permissions';
import { useCurrentZone } from '@/systems/dns-zones';
import type { ExportFormat } from '../types';

function DownloadLink({ format, children }: { format: ExportFormat; children: string }): ReactNode {
  const zone = useCurrentZone();
  const denied = lacks(zone, 'records.read');
  return denied ? (
    <Button icon={Download} denied={denied}>
      {children}
    </Button>
  ) : (
    <ButtonAnchor icon={Download} href={`${apiUrl(exportZoneRoute, { zone: zone.name })}?format=${format}`} download>
      {children}
    </ButtonAnchor>
  );
}

export default function ExportPanel({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <SidePanel title="Export records" onClose={onClose}>
      <PanelBody>
        <Section
          title="Zone file"
          description="BIND format, for a backup, another nameserver or another provider."
          action={<DownloadLink format="zone">Download zone file</DownloadLink>}
        />
        <Section
          title="CSV"
          description="A table for a spreadsheet. You can edit it and import it again."
          action={<DownloadLink format="csv">Download CSV</DownloadLink>}
        />
      </PanelBody>
    </SidePanel>
  );
}

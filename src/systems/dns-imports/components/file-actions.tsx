import { Download, Upload } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Boundary } from '@/components/boundary';
import { Button, ButtonAnchor } from '@/components/button';
import { apiUrl } from '@/lib/config';
import { path } from '@/lib/http';
import { lacks } from '@/lib/permissions';
import { listSearchSchema, useUrlState } from '@/lib/url-state';
import { useCurrentZone } from '@/systems/dns-zones';
import { useCurrentProject } from '@/systems/projects';

const ImportWizard = lazy(() => import('./import-wizard'));

function ImportButton({ zone, denied, children }: { zone?: string; denied?: string; children: string }): ReactNode {
  const { current, push } = useUrlState(listSearchSchema);
  return (
    <>
      <Button icon={Upload} denied={denied} onClick={() => push({ panel: 'import' })}>
        {children}
      </Button>
      <Boundary resetKey={current.panel}>
        {current.panel === 'import' && <ImportWizard zone={zone} onClose={() => push({ panel: undefined })} />}
      </Boundary>
    </>
  );
}

export function ZoneFromFileButton(): ReactNode {
  return <ImportButton denied={lacks(useCurrentProject(), 'zones.write')}>From a file</ImportButton>;
}

export function ZoneFileActions(): ReactNode {
  const zone = useCurrentZone();
  const exportDenied = lacks(zone, 'records.read');
  return (
    <>
      {exportDenied ? (
        <Button icon={Download} denied={exportDenied}>
          Export
        </Button>
      ) : (
        <ButtonAnchor icon={Download} href={apiUrl(path`zones/${zone.name}/export`)} download>
          Export
        </ButtonAnchor>
      )}
      <ImportButton zone={zone.name} denied={lacks(zone, 'records.write')}>
        Import
      </ImportButton>
    </>
  );
}

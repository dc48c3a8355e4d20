import { KeyRound } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { PanelButton, Panels } from '@/components/list-page';
import { lacks } from '@/lib/permissions';
import { useCurrentOrganization } from '@/systems/organizations';

const CertificateTokenPanel = lazy(() => import('./certificate-token-panel'));

export function CertificateTokenButton(): ReactNode {
  return (
    <>
      <PanelButton panel="certificates" icon={KeyRound} denied={lacks(useCurrentOrganization(), 'iam.write')}>
        Token for certificates
      </PanelButton>
      <Panels panels={{ certificates: (close) => <CertificateTokenPanel onClose={close} /> }} />
    </>
  );
}

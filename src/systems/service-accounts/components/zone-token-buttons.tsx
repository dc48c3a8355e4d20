import { KeyRound, Router } from 'lucide-react';
import type { ReactNode } from 'react';
import { PanelButton, Panels } from '@/components/overlays/panels';
import { lacks } from '@/lib/permissions';
import { definePanel } from '@/lib/routing/panels';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useCurrentOrganization } from '@/systems/organizations';

const CertificateTokenPanel = lazyPart(() => import('./certificate-token-panel'));
const DynamicDnsTokenPanel = lazyPart(() => import('./dynamic-dns-token-panel'));

const PANELS = { certificates: definePanel('certificates'), dynamicDns: definePanel('dynamic-dns') };

export function ZoneTokenButtons(): ReactNode {
  const denied = lacks(useCurrentOrganization(), 'iam.write');
  return (
    <>
      <PanelButton panel={PANELS.certificates} icon={KeyRound} denied={denied}>
        Token for certificates
      </PanelButton>
      <PanelButton panel={PANELS.dynamicDns} icon={Router} denied={denied}>
        Token for dynamic DNS
      </PanelButton>
      <Panels
        panels={PANELS}
        render={{
          certificates: (close) => <CertificateTokenPanel onClose={close} />,
          dynamicDns: (close) => <DynamicDnsTokenPanel onClose={close} />,
        }}
      />
    </>
  );
}

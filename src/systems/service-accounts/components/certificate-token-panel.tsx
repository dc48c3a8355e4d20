import { listRecordsRoute } from '@contract/routes/records';
import type { ReactNode } from 'react';
import { Copyable } from '@/components/controls/copy-button';
import { SidePanel } from '@/components/overlays/side-panel';
import { apiOrigin, apiUrl } from '@/lib/config';
import { useZoneScope } from '@/lib/query/scope';
import { useCreateCertificateToken } from '../hooks/use-tokens';
import type { IssuedToken } from '../types';
import { TokenForm } from './token-form';

const forLego = ({ token }: IssuedToken): Record<string, ReactNode> => ({
  'For lego': <Copyable text={`PDNS_API_URL=${apiOrigin()}\nPDNS_API_KEY=${token}`} label="the settings" />,
});

export default function CertificateTokenPanel({ onClose }: { onClose: () => void }): ReactNode {
  const { zone } = useZoneScope();
  const create = useCreateCertificateToken().mutateAsync;
  return (
    <SidePanel title="A token for certificates" onClose={onClose}>
      <TokenForm
        name={`Certificates for ${zone}`}
        sampleUrl={apiUrl(listRecordsRoute, { zone })}
        usage={forLego}
        create={create}
        onClose={onClose}
      >
        <p>
          This creates a service account that can see and change only the <code className="data">_acme-challenge</code>{' '}
          TXT records of this zone, and a token for it.
        </p>
      </TokenForm>
    </SidePanel>
  );
}

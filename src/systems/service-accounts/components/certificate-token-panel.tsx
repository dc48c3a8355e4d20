import type { ReactNode } from 'react';
import { SidePanel } from '@/components/side-panel';
import { path } from '@/lib/http';
import { useZoneScope } from '@/lib/scope';
import { useCreateCertificateToken } from '../hooks/use-tokens';
import { TokenForm } from './token-form';

export default function CertificateTokenPanel({ onClose }: { onClose: () => void }): ReactNode {
  const { zone } = useZoneScope();
  const create = useCreateCertificateToken();
  return (
    <SidePanel title="A token for certificates" onClose={onClose}>
      <TokenForm
        name={`Certificates for ${zone}`}
        sampleRoute={path`zones/${zone}/records`}
        create={create}
        onClose={onClose}
      >
        <p>
          This makes a service account that can see and change only the <code className="data">_acme-challenge</code>{' '}
          TXT records of this zone, and a token for it.
        </p>
      </TokenForm>
    </SidePanel>
  );
}

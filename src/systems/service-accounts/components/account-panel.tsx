import type { ReactNode } from 'react';
import { DescribedPanel } from '@/components/form/described-panel';
import { useServiceAccount, useServiceAccountActions } from '../hooks/use-service-accounts';

export default function AccountPanel(panel: { id?: string; onClose: () => void }): ReactNode {
  return (
    <DescribedPanel
      {...panel}
      noun="service account"
      example="Deploy pipeline"
      useItem={useServiceAccount}
      useActions={useServiceAccountActions}
      nextPanel="tokens"
    />
  );
}

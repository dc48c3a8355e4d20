import { serviceAccountSchema } from '@contract/iam';
import type { ReactNode } from 'react';
import { DescriptionForm } from '@/components/form/description-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { useOpenPanel } from '@/lib/routing/panels';
import { useCreateServiceAccount } from '../hooks/use-create-service-account';
import { useServiceAccount } from '../hooks/use-service-accounts';
import { useUpdateServiceAccount } from '../hooks/use-update-service-account';
import type { ServiceAccount } from '../types';
import { PANELS } from './panels';

function ServiceAccountForm({
  serviceAccount,
  onClose,
}: {
  serviceAccount?: ServiceAccount;
  onClose: () => void;
}): ReactNode {
  const create = useCreateServiceAccount();
  const update = useUpdateServiceAccount();
  const openPanel = useOpenPanel();
  return (
    <DescriptionForm
      noun="service account"
      example={{ name: 'Deploy pipeline' }}
      existing={serviceAccount}
      resourceSchema={serviceAccountSchema}
      create={create.mutateAsync}
      update={(saved, patch) => update.mutateAsync({ serviceAccount: saved, patch })}
      onSaved={({ id }) => (serviceAccount ? onClose() : openPanel({ panel: PANELS.tokens, itemId: id }, 'replace'))}
      onClose={onClose}
    />
  );
}

const EditForm = ({ id, onClose }: { id: string; onClose: () => void }): ReactNode => (
  <ServiceAccountForm serviceAccount={useServiceAccount(id)} onClose={onClose} />
);

export default function ServiceAccountPanel({ id, onClose }: { id?: string; onClose: () => void }): ReactNode {
  return (
    <SidePanel title={id ? 'Edit service account' : 'New service account'} onClose={onClose}>
      {id ? <EditForm id={id} onClose={onClose} /> : <ServiceAccountForm onClose={onClose} />}
    </SidePanel>
  );
}

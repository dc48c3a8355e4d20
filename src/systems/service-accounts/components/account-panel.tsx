import type { ReactNode } from 'react';
import { DescribedForm } from '@/components/form/described-form';
import { SidePanel } from '@/components/side-panel';
import { listSearchSchema, useUrlState } from '@/lib/url-state';
import { useServiceAccount, useServiceAccountActions } from '../hooks/use-service-accounts';

const EXAMPLE = 'Deploy pipeline';

function EditForm({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const item = useServiceAccount(id);
  const { update } = useServiceAccountActions();
  return (
    <DescribedForm
      action="Save"
      example={EXAMPLE}
      existing={item}
      save={(patch) => update({ item, patch })}
      onSaved={onClose}
      onClose={onClose}
    />
  );
}

export default function AccountPanel({ id, onClose }: { id?: string; onClose: () => void }): ReactNode {
  const { create } = useServiceAccountActions();
  const { replace } = useUrlState(listSearchSchema);
  return (
    <SidePanel title={id ? 'Edit service account' : 'New service account'} onClose={onClose}>
      {id ? (
        <EditForm id={id} onClose={onClose} />
      ) : (
        <DescribedForm
          action="Create service account"
          example={EXAMPLE}
          save={create}
          onSaved={(account) => replace({ panel: 'tokens', id: account.id })}
          onClose={onClose}
        />
      )}
    </SidePanel>
  );
}

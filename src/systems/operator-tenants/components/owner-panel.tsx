import { newOwnerSchema } from '@contract/operator';
import type { ReactNode } from 'react';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { useNameOwner } from '../hooks/use-name-owner';

export default function OwnerPanel({ org, onClose }: { org: string; onClose: () => void }): ReactNode {
  const form = useSaveForm({
    defaultValues: { email: '' },
    schema: newOwnerSchema,
    save: useNameOwner(org).mutateAsync,
    onSaved: onClose,
  });
  return (
    <SidePanel title={`Name an owner for ${org}`} onClose={onClose}>
      <PanelForm form={form} action="Make owner" onClose={onClose}>
        <p className="text-muted">
          The new owner gets full access to the organization and its records. The organization’s activity will show that
          an operator did this.
        </p>
        <form.Field name="email">
          {(field) => (
            <field.Text label="Email" type="email" hint="The person must already have an account that can sign in." />
          )}
        </form.Field>
      </PanelForm>
    </SidePanel>
  );
}

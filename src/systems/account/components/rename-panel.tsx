import type { ReactNode } from 'react';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { useUser } from '@/systems/session';
import { useRename } from '../hooks/use-account';
import { nameFormSchema } from '../lib/form-schemas';

export default function RenamePanel({ onClose }: { onClose: () => void }): ReactNode {
  const form = useSaveForm({
    defaultValues: { name: useUser().name },
    schema: nameFormSchema,
    save: useRename().mutateAsync,
    onSaved: onClose,
  });
  return (
    <SidePanel title="Edit your account" onClose={onClose}>
      <PanelForm form={form} action="Save" onClose={onClose}>
        <form.Field name="name">{(field) => <field.Text label="Your name" autoComplete="name" />}</form.Field>
      </PanelForm>
    </SidePanel>
  );
}

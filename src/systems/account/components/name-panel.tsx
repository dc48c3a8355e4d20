import type { ReactNode } from 'react';
import { FormPanel } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { useUser } from '@/systems/session';
import { useRename } from '../hooks/use-account';
import { nameFormSchema } from '../lib/account-schemas';

export default function NamePanel({ onClose }: { onClose: () => void }): ReactNode {
  const form = useSaveForm({
    defaultValues: { name: useUser().name },
    schema: nameFormSchema,
    save: useRename(),
    onSaved: onClose,
  });
  return (
    <FormPanel title="Edit your account" form={form} action="Save" onClose={onClose}>
      <form.Field name="name">{(field) => <field.Text label="Your name" autoComplete="name" />}</form.Field>
    </FormPanel>
  );
}

import type { ReactNode } from 'react';
import { FormPanel } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { toast } from '@/lib/toast';
import { NewPasswordField } from '@/systems/session';
import { useChangePassword } from '../hooks/use-account';
import { passwordChangeSchema } from '../lib/account-schemas';

export default function PasswordPanel({ onClose }: { onClose: () => void }): ReactNode {
  const form = useSaveForm({
    defaultValues: { password: '', newPassword: '' },
    schema: passwordChangeSchema,
    save: useChangePassword(),
    onSaved() {
      toast('Your password is changed.');
      onClose();
    },
  });
  return (
    <FormPanel title="Change your password" form={form} action="Change password" onClose={onClose}>
      <form.Field name="password">
        {(field) => <field.Text label="Current password" type="password" autoComplete="current-password" />}
      </form.Field>
      <form.Field name="newPassword">{() => <NewPasswordField />}</form.Field>
    </FormPanel>
  );
}

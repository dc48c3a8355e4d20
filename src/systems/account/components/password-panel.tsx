import type { ReactNode } from 'react';
import { PanelForm } from '@/components/form/panel-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { SidePanel } from '@/components/overlays/side-panel';
import { toast } from '@/lib/ui/toast';
import { NewPasswordField } from '@/systems/session';
import { useChangePassword } from '../hooks/use-account';
import { passwordChangeSchema } from '../lib/form-schemas';

export default function PasswordPanel({ onClose }: { onClose: () => void }): ReactNode {
  const form = useSaveForm({
    defaultValues: { password: '', newPassword: '' },
    schema: passwordChangeSchema,
    save: useChangePassword().mutateAsync,
    onSaved() {
      toast('Your password has been changed.');
      onClose();
    },
  });
  return (
    <SidePanel title="Change your password" onClose={onClose}>
      <PanelForm form={form} action="Change password" onClose={onClose}>
        <form.Field name="password">
          {(field) => <field.Text label="Current password" type="password" autoComplete="current-password" />}
        </form.Field>
        <form.Field name="newPassword">{() => <NewPasswordField />}</form.Field>
      </PanelForm>
    </SidePanel>
  );
}

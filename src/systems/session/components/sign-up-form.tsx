import type { ReactNode } from 'react';
import { CardForm } from '@/components/form/card-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { useSignUp } from '../hooks/use-sign-in';
import { signUpSchema } from '../lib/form-schemas';
import { NewPasswordField } from './new-password-field';

interface SignUpFormProps {
  needsSetupCode?: boolean;
  /** Makes the email address read-only, and allows sign-up on an invitation-only instance. */
  invitation?: { email: string; token: string };
  onSignedUp: () => unknown;
}

export function SignUpForm({ needsSetupCode, invitation, onSignedUp }: SignUpFormProps): ReactNode {
  const signUp = useSignUp().mutateAsync;
  const form = useSaveForm({
    defaultValues: { name: '', email: invitation?.email ?? '', password: '', setupCode: '' },
    schema: signUpSchema,
    save: (account) => signUp({ ...account, invitationToken: invitation?.token }),
    onSaved: onSignedUp,
  });
  return (
    <CardForm form={form} action="Create account">
      <form.Field name="name">{(field) => <field.Text label="Your name" autoComplete="name" />}</form.Field>
      <form.Field name="email">
        {(field) => <field.Text label="Email" type="email" autoComplete="username" readOnly={Boolean(invitation)} />}
      </form.Field>
      <form.Field name="password">{() => <NewPasswordField label="Password" />}</form.Field>
      {needsSetupCode && (
        <form.Field name="setupCode">
          {(field) => <field.Text label="Setup code" data hint="The server printed it in its log when it started." />}
        </form.Field>
      )}
    </CardForm>
  );
}

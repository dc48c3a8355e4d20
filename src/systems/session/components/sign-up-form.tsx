import { PASSWORD_LENGTH } from '@contract/session';
import type { ReactNode } from 'react';
import { Form, FormFailure, SubmitButton } from '@/components/form/form';
import { useSaveForm } from '@/components/form/use-save-form';
import { useSignUp } from '../hooks/use-sign-in';
import { signUpSchema } from '../lib/session-schemas';

interface SignUpFormProps {
  needsSetupCode?: boolean;
  /** It fixes the address, and admits its holder where sign-up is closed. */
  invitation?: { email: string; token: string };
  onSignedUp: () => unknown;
}

export function SignUpForm({ needsSetupCode, invitation, onSignedUp }: SignUpFormProps): ReactNode {
  const signUp = useSignUp();
  const form = useSaveForm({
    defaultValues: { name: '', email: invitation?.email ?? '', password: '', setupCode: '' },
    schema: signUpSchema,
    save: (account) => signUp({ ...account, invitationToken: invitation?.token }),
    onSaved: onSignedUp,
  });
  return (
    <Form form={form} className="space-y-4">
      <form.Field name="name">{(field) => <field.Text label="Your name" autoComplete="name" />}</form.Field>
      <form.Field name="email">
        {(field) => <field.Text label="Email" type="email" autoComplete="username" readOnly={Boolean(invitation)} />}
      </form.Field>
      <form.Field name="password">
        {(field) => (
          <field.Text
            label="Password"
            type="password"
            autoComplete="new-password"
            hint={`At least ${PASSWORD_LENGTH.least} characters.`}
          />
        )}
      </form.Field>
      {needsSetupCode && (
        <form.Field name="setupCode">
          {(field) => <field.Text label="Setup code" data hint="The server printed it in its log when it started." />}
        </form.Field>
      )}
      <FormFailure form={form} />
      <SubmitButton form={form} className="w-full">
        Create account
      </SubmitButton>
    </Form>
  );
}

import type { ReactNode } from 'react';
import { Form, FormFailure, SubmitButton } from '@/components/form/form';
import { useSaveForm } from '@/components/form/use-save-form';
import { signInSchema } from '../lib/session-schemas';
import type { Credentials } from '../types';

interface SignInFormProps {
  /** Fixed, when a session is resumed. */
  email?: string;
  signIn: (credentials: Credentials) => Promise<void>;
  onSignedIn?: () => unknown;
}

export function SignInForm({ email, signIn, onSignedIn }: SignInFormProps): ReactNode {
  const form = useSaveForm({
    defaultValues: { email: email ?? '', password: '' },
    schema: signInSchema,
    save: signIn,
    onSaved: onSignedIn,
  });
  return (
    <Form form={form} className="space-y-4">
      <form.Field name="email">
        {(field) => <field.Text label="Email" type="email" autoComplete="username" readOnly={Boolean(email)} />}
      </form.Field>
      <form.Field name="password">
        {(field) => <field.Text label="Password" type="password" autoComplete="current-password" />}
      </form.Field>
      <FormFailure form={form} />
      <SubmitButton form={form} className="w-full">
        Sign in
      </SubmitButton>
    </Form>
  );
}

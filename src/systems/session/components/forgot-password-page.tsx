import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { Copyable } from '@/components/controls/copy-button';
import { CardForm } from '@/components/form/card-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { CenteredCard } from '@/components/layout/centered-card';
import { Notice } from '@/components/status/notice';
import { useRequestPasswordReset } from '../hooks/use-password-reset';
import { useInstance } from '../hooks/use-session';
import { forgotPasswordSchema } from '../lib/form-schemas';

function ByMail(): ReactNode {
  const [isRequested, setIsRequested] = useState(false);
  const form = useSaveForm({
    defaultValues: { email: '' },
    schema: forgotPasswordSchema,
    save: useRequestPasswordReset().mutateAsync,
    onSaved: () => setIsRequested(true),
  });
  return isRequested ? (
    <Notice tone="good" title="Check your email">
      If an account has this email address, a link has been sent to it. The link works once and expires in one hour.
    </Notice>
  ) : (
    <CardForm form={form} action="Send me a link">
      <form.Field name="email">
        {(field) => <field.Text label="Email" type="email" autoComplete="username" />}
      </form.Field>
    </CardForm>
  );
}

export function ForgotPasswordPage(): ReactNode {
  const { sendsMail, passwordSignIn, singleSignOn } = useInstance();
  const footer = (
    <Link to="/sign-in" className="link">
      Back to sign in
    </Link>
  );
  if (!passwordSignIn)
    return (
      <CenteredCard
        title="Passwords are turned off"
        description={`Sign in with ${singleSignOn ?? 'single sign-on'} instead.`}
        footer={footer}
      />
    );
  return (
    <CenteredCard
      title="Reset your password"
      description={
        !sendsMail && 'This portal cannot send email. Ask its operator for a reset link, which this command prints:'
      }
      footer={footer}
    >
      {sendsMail ? <ByMail /> : <Copyable text="cloud-portal reset-password <email>" label="the command" />}
    </CenteredCard>
  );
}

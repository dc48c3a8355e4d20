import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { ButtonLink } from '@/components/controls/button';
import { CardForm } from '@/components/form/card-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { CenteredCard } from '@/components/layout/centered-card';
import { useUrlState } from '@/lib/routing/url-state';
import { useResetPassword } from '../hooks/use-password-reset';
import { newPasswordSchema } from '../lib/form-schemas';
import { resetSearchSchema } from '../lib/search-schemas';
import { NewPasswordField } from './new-password-field';

export function ResetPasswordPage(): ReactNode {
  const { token = '' } = useUrlState(resetSearchSchema).current;
  const reset = useResetPassword().mutateAsync;
  const [isDone, setIsDone] = useState(false);
  const form = useSaveForm({
    defaultValues: { newPassword: '' },
    schema: newPasswordSchema,
    save: ({ newPassword }) => reset({ token, newPassword }),
    onSaved: () => setIsDone(true),
  });

  return isDone ? (
    <CenteredCard title="Your password has been changed" description="You have been signed out everywhere.">
      <ButtonLink to="/sign-in" variant="primary" className="w-full">
        Sign in
      </ButtonLink>
    </CenteredCard>
  ) : (
    <CenteredCard
      title="Choose a new password"
      footer={
        <Link to="/forgot-password" className="link">
          Ask for a new link
        </Link>
      }
    >
      <CardForm form={form} action="Set password">
        <form.Field name="newPassword">{() => <NewPasswordField />}</form.Field>
      </CardForm>
    </CenteredCard>
  );
}

import { type ReactNode, useState } from 'react';
import { Button } from '@/components/controls/button';
import { CardForm } from '@/components/form/card-form';
import { useSaveForm } from '@/components/form/use-save-form';
import { hasStatus } from '@/lib/api/api-error';
import { useSignIn } from '../hooks/use-sign-in';
import { codeSchema, signInSchema } from '../lib/form-schemas';

interface SignInFormProps {
  /** Set when the user resumes an expired session without leaving the page. */
  email?: string;
  takesFocus?: boolean;
  onSignedIn?: () => unknown;
}

/** A 403 here is about the account. Shown at its field, it gets no advice to ask an organization's owner. */
function showAtEmail(error: unknown): never {
  throw hasStatus(error, 403) ? Object.assign(error, { details: [{ field: 'email', message: error.message }] }) : error;
}

function PasswordStep({
  email,
  takesFocus,
  onSignedIn,
  onNeedsCode,
}: SignInFormProps & { onNeedsCode: () => void }): ReactNode {
  const { withPassword } = useSignIn({ resumes: Boolean(email) });
  const form = useSaveForm({
    defaultValues: { email: email ?? '', password: '' },
    schema: signInSchema,
    save: (credentials) => withPassword.mutateAsync(credentials).catch(showAtEmail),
    onSaved: (outcome) => (outcome === 'needs code' ? onNeedsCode() : onSignedIn?.()),
  });
  return (
    <CardForm form={form} action="Sign in" takesFocus={takesFocus}>
      <form.Field name="email">
        {(field) => <field.Text label="Email" type="email" autoComplete="username" readOnly={Boolean(email)} />}
      </form.Field>
      <form.Field name="password">
        {(field) => <field.Text label="Password" type="password" autoComplete="current-password" />}
      </form.Field>
    </CardForm>
  );
}

function CodeStep({ email, onSignedIn, onBack }: SignInFormProps & { onBack: () => void }): ReactNode {
  const { withCode } = useSignIn({ resumes: Boolean(email) });
  const form = useSaveForm({
    defaultValues: { code: '' },
    schema: codeSchema,
    save: ({ code }) => withCode.mutateAsync(code),
    onSaved: onSignedIn,
  });
  return (
    <>
      <CardForm form={form} action="Verify" takesFocus>
        <form.Field name="code">
          {(field) => (
            <field.Text
              label="Code"
              data
              autoComplete="one-time-code"
              hint="From your authenticator app, or one of your recovery codes."
            />
          )}
        </form.Field>
      </CardForm>
      <Button variant="quiet" className="w-full" onClick={onBack}>
        Start again
      </Button>
    </>
  );
}

export function SignInForm(props: SignInFormProps): ReactNode {
  const [needsCode, setNeedsCode] = useState(false);
  return needsCode ? (
    <CodeStep {...props} onBack={() => setNeedsCode(false)} />
  ) : (
    <PasswordStep {...props} onNeedsCode={() => setNeedsCode(true)} />
  );
}

/** For an instance that has passwords turned off. They still work for an account that was let in from the server's shell. */
export function CollapsedSignInForm(props: SignInFormProps): ReactNode {
  const [isShown, setIsShown] = useState(false);
  return isShown ? (
    <>
      <p className="text-muted">A password works only for an account that was let in from the server’s shell.</p>
      <SignInForm {...props} takesFocus />
    </>
  ) : (
    <Button variant="quiet" className="w-full" onClick={() => setIsShown(true)}>
      Sign in with a password
    </Button>
  );
}

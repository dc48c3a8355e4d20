import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { CenteredCard } from '@/components/centered-card';
import { useReturn } from '../hooks/use-return';
import { useInstance } from '../hooks/use-session';
import { useSignIn } from '../hooks/use-sign-in';
import { SignInForm } from './sign-in-form';

export function SignInPage(): ReactNode {
  const { signUp } = useInstance();
  const { next, goOn } = useReturn();
  const signIn = useSignIn();
  const footer =
    signUp === 'invite' ? (
      'New here? Ask your team for an invitation.'
    ) : (
      <>
        New here?{' '}
        <Link to="/sign-up" search={{ next }} className="link">
          Create an account
        </Link>
      </>
    );
  return (
    <CenteredCard title="Sign in" footer={footer}>
      <SignInForm signIn={signIn} onSignedIn={goOn} />
    </CenteredCard>
  );
}

import type { ReactNode } from 'react';
import { Modal } from '@/components/modal';
import { useResumeSession } from '../hooks/use-sign-in';
import { SignInForm } from './sign-in-form';
import { SignOutButton } from './sign-out-button';

export default function ResumeDialog({ email }: { email: string }): ReactNode {
  return (
    <Modal title="Your session has ended" description="Sign in again to go on. What you typed is still here.">
      <SignInForm email={email} signIn={useResumeSession()} />
      <SignOutButton className="w-full">Use another account</SignOutButton>
    </Modal>
  );
}

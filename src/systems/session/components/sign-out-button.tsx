import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { Button, type ButtonProps } from '@/components/button';
import { useSignOut } from '../hooks/use-sign-in';

export function SignOutButton(button: ButtonProps): ReactNode {
  const signOut = useSignOut();
  const [isBusy, setIsBusy] = useState(false);

  function press(): void {
    setIsBusy(true);
    signOut().catch(() => {
      setIsBusy(false);
      toast.error('You are still signed in, because the API did not answer. Try again.');
    });
  }

  return <Button variant="quiet" busy={isBusy} onClick={press} {...button} />;
}

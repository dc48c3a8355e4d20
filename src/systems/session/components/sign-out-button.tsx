import type { ReactNode } from 'react';
import type { ButtonProps } from '@/components/button';
import { TryButton } from '@/components/try-button';
import { useSignOut } from '../hooks/use-sign-in';

export const SignOutButton = (button: ButtonProps): ReactNode => (
  <TryButton variant="quiet" onPress={useSignOut()} {...button} />
);

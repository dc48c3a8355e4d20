import type { ReactNode } from 'react';
import type { ButtonProps } from '@/components/controls/button';
import { TryButton } from '@/components/controls/try-button';
import { useSignOut } from '../hooks/use-sign-out';

export const SignOutButton = (button: ButtonProps): ReactNode => (
  <TryButton variant="quiet" onPress={useSignOut().mutateAsync} {...button} />
);

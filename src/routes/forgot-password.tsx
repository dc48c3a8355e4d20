import { createFileRoute } from '@tanstack/react-router';
import { load } from '@/lib/loaders';
import { ForgotPasswordPage, instanceOptions } from '@/systems/session';

export const Route = createFileRoute('/forgot-password')({
  loader: ({ context }) => load(context.queryClient, instanceOptions()),
  pendingComponent: () => null,
  component: ForgotPasswordPage,
});

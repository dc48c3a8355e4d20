import { createFileRoute, redirect } from '@tanstack/react-router';
import { requireVisitor, returnSearchSchema, SignInPage } from '@/systems/session';

export const Route = createFileRoute('/sign-in')({
  validateSearch: returnSearchSchema,
  async beforeLoad({ context, search }) {
    const { signUp } = await requireVisitor(context.queryClient, search.next);
    if (signUp === 'first') throw redirect({ to: '/sign-up', search, replace: true });
  },
  pendingComponent: () => null,
  component: SignInPage,
});

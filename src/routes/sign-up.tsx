import { createFileRoute } from '@tanstack/react-router';
import { requireVisitor, returnSearchSchema, SignUpPage } from '@/systems/session';

export const Route = createFileRoute('/sign-up')({
  validateSearch: returnSearchSchema,
  async beforeLoad({ context, search }) {
    await requireVisitor(context.queryClient, search.next);
  },
  pendingComponent: () => null,
  component: SignUpPage,
});

import { createFileRoute } from '@tanstack/react-router';
import { FormSkeleton } from '@/components/skeleton';
import { load, warmList } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { accountOptions, AccountPage, signInsOptions } from '@/systems/account';
import { instanceOptions } from '@/systems/session';

export const Route = createFileRoute('/_app/account')({
  validateSearch: listSearchSchema,
  async loader({ context: { queryClient } }) {
    await Promise.all([
      load(queryClient, accountOptions()),
      load(queryClient, instanceOptions()),
      warmList(queryClient, signInsOptions()),
    ]);
  },
  pendingComponent: FormSkeleton,
  component: AccountPage,
});

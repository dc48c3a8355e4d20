import { createFileRoute } from '@tanstack/react-router';
import { PageSkeleton } from '@/components/skeleton';
import { requireAllowed, warmList } from '@/lib/loaders';
import { historyOptions, HistoryPage, historySearchSchema } from '@/systems/dns-history';
import { zoneOptions } from '@/systems/dns-zones';

export const Route = createFileRoute('/_app/orgs/$org/projects/$project/zones/$zone/history')({
  validateSearch: historySearchSchema,
  loader: ({ context: { queryClient }, params, location }) =>
    requireAllowed(
      queryClient,
      zoneOptions(params),
      'records.read',
      warmList(queryClient, historyOptions(params, historySearchSchema.parse(location.search))),
    ),
  pendingComponent: () => <PageSkeleton underTabs />,
  component: HistoryPage,
});

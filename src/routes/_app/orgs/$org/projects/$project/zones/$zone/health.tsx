import { createFileRoute } from '@tanstack/react-router';
import { PageSkeleton } from '@/components/skeleton';
import { requireAllowed, warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { findingsOptions, HealthPage } from '@/systems/dns-health';
import { zoneOptions } from '@/systems/dns-zones';

export const Route = createFileRoute('/_app/orgs/$org/projects/$project/zones/$zone/health')({
  validateSearch: listSearchSchema,
  loader: (route) =>
    requireAllowed(
      route.context.queryClient,
      zoneOptions(route.params),
      'records.read',
      warmPage(route, findingsOptions),
    ),
  pendingComponent: () => <PageSkeleton underTabs />,
  component: HealthPage,
});

import { createFileRoute } from '@tanstack/react-router';
import { fetchOrNotFound, prefetchListPage } from '@/lib/routing/loaders';
import { listSearchSchema } from '@/lib/routing/url-state';
import { foreignZonesOptions, nameserverOptions, OperatorPage } from '@/systems/operator';

export const Route = createFileRoute('/_app/operator/')({
  validateSearch: listSearchSchema,
  // No separate guard is needed, because the API answers 403 to everyone except operators.
  loader: async (route) => {
    const { state } = await fetchOrNotFound(route.context.queryClient, nameserverOptions());
    // A PowerDNS that hangs must not keep the page from saying so.
    if (state === 'up') void prefetchListPage(route, (_, search) => foreignZonesOptions(search));
  },
  component: OperatorPage,
});

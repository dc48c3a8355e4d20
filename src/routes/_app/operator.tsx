import { createFileRoute } from '@tanstack/react-router';
import { load, warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { foreignZonesOptions, nameserverOptions, OperatorPage } from '@/systems/operator';

export const Route = createFileRoute('/_app/operator')({
  validateSearch: listSearchSchema,
  // The API's 403 for anyone but the operator is the guard.
  async loader(route) {
    await Promise.all([
      load(route.context.queryClient, nameserverOptions()),
      warmPage(route, (_, search) => foreignZonesOptions(search)),
    ]);
  },
  component: OperatorPage,
});

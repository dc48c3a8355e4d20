import { createFileRoute } from '@tanstack/react-router';
import { warmList } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { ZoneFromFileButton } from '@/systems/dns-imports';
import { ZonesPage, zonesOptions } from '@/systems/dns-zones';

export const Route = createFileRoute('/_app/orgs/$org/projects/$project/zones/')({
  validateSearch: listSearchSchema,
  loader: ({ context, params, location }) =>
    warmList(context.queryClient, zonesOptions(params, listSearchSchema.parse(location.search).search)),
  component: () => <ZonesPage otherWays={<ZoneFromFileButton />} />,
});

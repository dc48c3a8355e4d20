import { createFileRoute } from '@tanstack/react-router';
import { warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { ZoneFromFileButton } from '@/systems/dns-imports';
import { ZonesPage, zonesOptions } from '@/systems/dns-zones';

export const Route = createFileRoute('/_app/orgs/$org/projects/$project/zones/')({
  validateSearch: listSearchSchema,
  loader: (route) => warmPage(route, zonesOptions),
  component: () => <ZonesPage otherWays={<ZoneFromFileButton />} />,
});

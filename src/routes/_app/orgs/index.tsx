import { createFileRoute } from '@tanstack/react-router';
import { warmList } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { OrganizationsPage, organizationsOptions } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/')({
  validateSearch: listSearchSchema,
  loader: ({ context, location }) =>
    warmList(context.queryClient, organizationsOptions(listSearchSchema.parse(location.search).search)),
  component: OrganizationsPage,
});

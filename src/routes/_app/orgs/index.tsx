import { createFileRoute } from '@tanstack/react-router';
import { warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { OrganizationsPage, organizationsOptions } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/')({
  validateSearch: listSearchSchema,
  loader: (route) => warmPage(route, (_, search) => organizationsOptions(search)),
  component: OrganizationsPage,
});

import { createFileRoute } from '@tanstack/react-router';
import { warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { GroupsPage, groupsOptions } from '@/systems/iam-groups';
import { requirePermission } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/$org/groups')({
  validateSearch: listSearchSchema,
  loader: (route) => requirePermission(route, 'iam.read', warmPage(route, groupsOptions)),
  component: GroupsPage,
});

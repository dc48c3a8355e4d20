import { createFileRoute } from '@tanstack/react-router';
import { warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { RolesPage, rolesOptions } from '@/systems/iam-roles';
import { requirePermission } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/$org/roles')({
  validateSearch: listSearchSchema,
  loader: (route) => requirePermission(route, 'iam.read', warmPage(route, rolesOptions)),
  component: RolesPage,
});

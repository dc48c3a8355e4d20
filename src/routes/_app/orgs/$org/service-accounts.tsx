import { createFileRoute } from '@tanstack/react-router';
import { warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { ServiceAccountsPage, serviceAccountsOptions } from '@/systems/service-accounts';
import { requirePermission } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/$org/service-accounts')({
  validateSearch: listSearchSchema,
  loader: (route) => requirePermission(route, 'iam.read', warmPage(route, serviceAccountsOptions)),
  component: ServiceAccountsPage,
});

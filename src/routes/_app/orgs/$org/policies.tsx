import { createFileRoute } from '@tanstack/react-router';
import { warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { PoliciesPage, policiesOptions } from '@/systems/iam-policies';
import { requirePermission, useCurrentOrganization } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/$org/policies')({
  validateSearch: listSearchSchema,
  loader: (route) => requirePermission(route, 'iam.read', warmPage(route, policiesOptions)),
  component: function Policies() {
    return <PoliciesPage resource={useCurrentOrganization()} />;
  },
});

import { createFileRoute } from '@tanstack/react-router';
import { requireAllowed, warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { policiesOptions, PoliciesPage } from '@/systems/iam-policies';
import { projectOptions, useCurrentProject } from '@/systems/projects';

export const Route = createFileRoute('/_app/orgs/$org/projects/$project/access')({
  validateSearch: listSearchSchema,
  loader: (route) =>
    requireAllowed(
      route.context.queryClient,
      projectOptions(route.params),
      'iam.read',
      warmPage(route, policiesOptions),
    ),
  component: function ProjectAccess() {
    return <PoliciesPage resource={useCurrentProject()} />;
  },
});

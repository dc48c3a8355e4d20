import { createFileRoute } from '@tanstack/react-router';
import { warmList } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { ProjectsPage, projectsOptions } from '@/systems/projects';

export const Route = createFileRoute('/_app/orgs/$org/projects/')({
  validateSearch: listSearchSchema,
  loader: ({ context, params, location }) =>
    warmList(context.queryClient, projectsOptions(params, listSearchSchema.parse(location.search).search)),
  component: ProjectsPage,
});

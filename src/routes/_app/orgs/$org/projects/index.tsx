import { createFileRoute } from '@tanstack/react-router';
import { warmPage } from '@/lib/loaders';
import { listSearchSchema } from '@/lib/url-state';
import { ProjectsPage, projectsOptions } from '@/systems/projects';

export const Route = createFileRoute('/_app/orgs/$org/projects/')({
  validateSearch: listSearchSchema,
  loader: (route) => warmPage(route, projectsOptions),
  component: ProjectsPage,
});

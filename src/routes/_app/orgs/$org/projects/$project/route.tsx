import { createFileRoute, Outlet } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { load } from '@/lib/loaders';
import { projectOptions, ProjectProvider } from '@/systems/projects';

export const Route = createFileRoute('/_app/orgs/$org/projects/$project')({
  async loader({ context, params }) {
    await load(context.queryClient, projectOptions(params));
  },
  remountDeps: ({ params }) => params.project,
  component: ProjectLayout,
});

function ProjectLayout(): ReactNode {
  return (
    <ProjectProvider {...Route.useParams()}>
      <Outlet />
    </ProjectProvider>
  );
}

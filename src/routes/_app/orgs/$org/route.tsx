import { createFileRoute, Outlet } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { OrganizationProvider, requireMember } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/$org')({
  loader: ({ context, params }) => requireMember(context.queryClient, params),
  remountDeps: ({ params }) => params.org,
  component: OrganizationLayout,
});

function OrganizationLayout(): ReactNode {
  return (
    <OrganizationProvider {...Route.useParams()}>
      <Outlet />
    </OrganizationProvider>
  );
}

import { createFileRoute, type ErrorComponentProps, Outlet } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { RouteError } from '@/app/route-states';
import { hasStatus } from '@/lib/api/api-error';
import { OfferedProposal } from '@/systems/change-requests';
import { LeaveButton } from '@/systems/members';
import { OrganizationProvider, requireMember, SecondFactorRequired } from '@/systems/organizations';

export const Route = createFileRoute('/_app/orgs/$org')({
  loader: ({ context, params }) => requireMember(context.queryClient, params),
  remountDeps: ({ params }) => params.org,
  component: OrganizationLayout,
  errorComponent: OrganizationError,
});

/** Reading an organization needs no permission, so a 403 means that the member lacks a second factor. */
function OrganizationError(props: ErrorComponentProps): ReactNode {
  return hasStatus(props.error, 403) ? (
    <SecondFactorRequired message={props.error.message}>
      <LeaveButton />
    </SecondFactorRequired>
  ) : (
    <RouteError {...props} />
  );
}

function OrganizationLayout(): ReactNode {
  return (
    <OrganizationProvider {...Route.useParams()}>
      <Outlet />
      <OfferedProposal />
    </OrganizationProvider>
  );
}

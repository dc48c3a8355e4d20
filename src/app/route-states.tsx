import { useQueryClient, useQueryErrorResetBoundary } from '@tanstack/react-query';
import { type ErrorComponentProps, useMatches, useRouter } from '@tanstack/react-router';
import { Compass } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { ButtonLink } from '@/components/controls/button';
import { PageTitle } from '@/components/layout/page';
import { EmptyState } from '@/components/status/empty-state';
import { FailureState } from '@/components/status/failure';
import { FormSkeleton, PageSkeleton } from '@/components/status/skeleton';
import { hasStatus, isUnreachable } from '@/lib/api/api-error';

declare module '@tanstack/react-router' {
  interface StaticDataRouteOption {
    /** The page is a form or a set of cards. Without this, its skeleton is a table. */
    isForm?: boolean;
  }
}

/** Also shown while a layout loads, so it takes its shape from the page at the end of the URL. */
export function RoutePending(): ReactNode {
  const isForm = useMatches({ select: (matches) => matches.at(-1)?.staticData.isForm });
  return isForm ? <FormSkeleton /> : <PageSkeleton />;
}

export function RouteError({ error }: ErrorComponentProps): ReactNode {
  const router = useRouter();
  // A retry refetches the active queries first, because a guard may have failed on stale permissions.
  const queryClient = useQueryClient();
  const { reset } = useQueryErrorResetBoundary();
  // Without this reset, a failed query would throw its old error again instead of refetching.
  useEffect(() => reset(), [reset]);
  if (hasStatus(error, 404)) return <Missing reason={error.message} />;
  const title = hasStatus(error, 403) ? 'No access' : isUnreachable(error) ? 'No connection' : 'Something went wrong';
  return (
    <>
      <PageTitle parts={[title]} />
      <h1 className="sr-only">{title}</h1>
      <FailureState
        error={error}
        retry={() => void queryClient.refetchQueries({ type: 'active' }).then(() => router.invalidate())}
      />
    </>
  );
}

export const NotFound = (): ReactNode => (
  <Missing reason="The URL may be wrong, the resource may have been deleted, or you may not have access to it." />
);

function Missing({ reason }: { reason: string }): ReactNode {
  return (
    <>
      <PageTitle parts={['Not found']} />
      <h1 className="sr-only">Not found</h1>
      <EmptyState
        icon={Compass}
        title="There is nothing here"
        actions={<ButtonLink to="/orgs">Go to your organizations</ButtonLink>}
      >
        {reason}
      </EmptyState>
    </>
  );
}

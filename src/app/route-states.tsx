import { useQueryClient, useQueryErrorResetBoundary } from '@tanstack/react-query';
import { type ErrorComponentProps, useRouter } from '@tanstack/react-router';
import { Compass } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { ButtonLink } from '@/components/button';
import { EmptyState } from '@/components/empty-state';
import { FailureState } from '@/components/failure';
import { PageTitle } from '@/components/page';
import { PageSkeleton } from '@/components/skeleton';

export const RoutePending = (): ReactNode => <PageSkeleton />;

export function RouteError({ error }: ErrorComponentProps): ReactNode {
  const router = useRouter();
  // What the user may do is refreshed first, since a guard may have judged by that.
  const queryClient = useQueryClient();
  const { reset } = useQueryErrorResetBoundary();
  // Or a query that failed would throw its old error again, without asking the API.
  useEffect(() => reset(), [reset]);
  return (
    <>
      <PageTitle parts={['Something went wrong']} />
      <h1 className="sr-only">Something went wrong</h1>
      <FailureState
        error={error}
        retry={() => void queryClient.refetchQueries({ type: 'active' }).then(() => router.invalidate())}
      />
    </>
  );
}

export function NotFound(): ReactNode {
  return (
    <>
      <PageTitle parts={['Not found']} />
      <h1 className="sr-only">Not found</h1>
      <EmptyState
        icon={Compass}
        title="There is nothing here"
        actions={<ButtonLink to="/orgs">Go to your organizations</ButtonLink>}
      >
        The address may be wrong, what it named may have been deleted, or it has not been shared with you.
      </EmptyState>
    </>
  );
}

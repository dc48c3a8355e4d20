import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/controls/button';
import { PageTitle } from '@/components/layout/page';
import { EmptyState } from '@/components/status/empty-state';
import { SignOutButton } from '@/systems/session';

const TITLE = 'You need a second factor';

/**
 * Shown instead of every page of an organization that requires a second factor, to a session that gave none.
 * `children` are more buttons.
 */
export default function SecondFactorRequired({
  message,
  children,
}: {
  message: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div role="alert">
      <PageTitle parts={[TITLE]} />
      <h1 className="sr-only">No access</h1>
      <EmptyState
        icon={Lock}
        title={TITLE}
        actions={
          <>
            <ButtonLink to="/account" variant="primary">
              Go to your account page
            </ButtonLink>
            <SignOutButton variant="secondary">Sign in again</SignOutButton>
            {children}
          </>
        }
      >
        {message}
      </EmptyState>
    </div>
  );
}

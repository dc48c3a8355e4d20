import { Link } from '@tanstack/react-router';
import { LogOut } from 'lucide-react';
import { type ReactNode, Suspense } from 'react';
import { lazyPart } from '@/lib/ui/lazy-part';
import { useUser } from '../hooks/use-session';
import { useSessionEnd } from '../hooks/use-session-end';
import { SignOutButton } from './sign-out-button';

const ResumeDialog = lazyPart(() => import('./resume-dialog'));

/** Shows the signed-in user. When the session expires, it opens a sign-in dialog, so the page keeps unsaved input. */
export function CurrentUser(): ReactNode {
  const { name, email } = useUser();
  const mayResume = useSessionEnd();
  return (
    <div className="flex items-center gap-1">
      <Link
        to="/account"
        title={email}
        className="max-w-40 truncate rounded py-1 text-muted hover:text-ink max-md:hidden"
      >
        {name}
      </Link>
      <SignOutButton icon={LogOut} aria-label="Sign out" />
      <Suspense>{mayResume && <ResumeDialog email={email} />}</Suspense>
    </div>
  );
}

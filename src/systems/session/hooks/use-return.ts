import { useNavigate } from '@tanstack/react-router';
import { useUrlState } from '@/lib/routing/url-state';
import { HOME } from '../guards/require-session';
import { returnSearchSchema } from '../lib/search-schemas';

/** The URL that the visitor requested before being redirected to sign in. */
export function useReturn(): { next?: string; goToNext: () => Promise<void> } {
  const { next } = useUrlState(returnSearchSchema).current;
  const navigate = useNavigate();
  return { next, goToNext: () => navigate({ href: next ?? HOME, replace: true }) };
}

import { lazyPart } from '@/lib/ui/lazy-part';

/** The records page is in the entry chunk, and most users never see this. */
export const AccessLimits = lazyPart(() => import('./access-limits'));

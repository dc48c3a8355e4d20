import { lazyPart } from '@/lib/ui/lazy-part';

/** The organization's route is in the entry chunk, and most users never see this. */
export const LeaveButton = lazyPart(() => import('./leave-button'));

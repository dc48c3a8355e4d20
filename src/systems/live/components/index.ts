import { lazyPart } from '@/lib/ui/lazy-part';

// The stream replays the events since the page loaded, so opening it late misses nothing.
export const LiveUpdates = lazyPart(() => import('./live-updates'), { afterPaint: true });

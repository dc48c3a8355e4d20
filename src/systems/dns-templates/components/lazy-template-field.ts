import { lazyPart } from '@/lib/ui/lazy-part';

export const NewZoneTemplateField = lazyPart(() => import('./new-zone-template-field'));

export type { NewZone, Publication, Zone, ZonePatch } from '@contract/zones';

export type { DeletedZone, NewZone, Publication, Zone, ZonePatch } from '@contract/zones';

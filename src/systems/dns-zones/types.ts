import type { DeletedZone, NewZone, ZoneTrouble } from '@contract/zones';

export type { DeletedZone, NewZone, Publication, Zone, ZonePatch } from '@contract/zones';
export type { ParentZone } from '@contract/subzones';
export type { MovePreview, ZoneMove } from '@contract/zone-move';

export interface ZoneFilter {
  search?: string;
  trouble?: ZoneTrouble;
}

/** The props of the field that chooses a new zone's template. The route supplies that field. */
export interface TemplateFieldProps {
  value: NewZone['template'];
  onChange: (template: NewZone['template']) => void;
  /** The form's last failure. The field shows its details about the template. */
  error: unknown;
}

/** A zone to create, or a deleted one to recover. */
export type Addition = { create: NewZone } | { recover: DeletedZone };

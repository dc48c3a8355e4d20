import { pageOf } from '@contract/paging';
import { deletedZoneSchema, zoneSchema } from '@contract/zones';

export { zoneSchema };
export const zonePageSchema = pageOf(zoneSchema);
export const deletedZonePageSchema = pageOf(deletedZoneSchema);

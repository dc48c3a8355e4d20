import { pageOf } from '@contract/paging';
import { zoneSchema } from '@contract/zones';

export { zoneSchema };
export const zonePageSchema = pageOf(zoneSchema);

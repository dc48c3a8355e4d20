import { pageOf } from '@contract/paging';
import { foundRecordSchema } from '@contract/search';

export { placesSchema } from '@contract/search';
export const foundPageSchema = pageOf(foundRecordSchema);

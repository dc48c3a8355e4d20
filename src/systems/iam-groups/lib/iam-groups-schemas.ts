import { memberSchema } from '@contract/members';
import { pageOf } from '@contract/paging';

export { groupSchema } from '@contract/iam';
export const memberPageSchema = pageOf(memberSchema);

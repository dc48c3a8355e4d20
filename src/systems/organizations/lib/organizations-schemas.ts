import { organizationSchema } from '@contract/organizations';
import { pageOf } from '@contract/paging';

export { organizationSchema };
export const organizationPageSchema = pageOf(organizationSchema);

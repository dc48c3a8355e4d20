import { pageOf } from '@contract/paging';
import { projectSchema } from '@contract/projects';

export { projectSchema };
export const projectPageSchema = pageOf(projectSchema);

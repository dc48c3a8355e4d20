import { newRoleSchema } from '@contract/iam';
import * as z from 'zod/mini';

export { roleSchema } from '@contract/iam';
export const roleFormSchema = z.required(newRoleSchema);

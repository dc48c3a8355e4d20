import { newRoleSchema } from '@contract/iam';
import * as z from 'zod/mini';

export const roleFormSchema = z.required(newRoleSchema);

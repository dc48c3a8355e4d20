import { passwordSchema, personNameSchema } from '@contract/session';
import * as z from 'zod/mini';

export const nameFormSchema = z.object({ name: personNameSchema });
export const passwordFormSchema = z.object({ password: z.string().check(z.minLength(1, 'Enter your password.')) });
export const passwordChangeSchema = z.extend(passwordFormSchema, { newPassword: passwordSchema });
export const confirmationCodeSchema = z.object({
  code: z.string().check(
    z.overwrite((code) => code.replace(/\s/g, '')),
    z.regex(/^\d{6}$/, 'Enter the six digits that the app shows.'),
  ),
});

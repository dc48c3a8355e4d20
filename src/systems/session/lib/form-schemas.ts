import { emailSchema, passwordSchema, personNameSchema } from '@contract/session';
import * as z from 'zod/mini';

export const signInSchema = z.object({
  email: emailSchema,
  password: z.string().check(z.minLength(1, 'Enter your password.')),
});

export const codeSchema = z.object({
  code: z.string().check(
    z.overwrite((code) => code.replace(/\s/g, '')),
    z.minLength(1, 'Enter a code.'),
  ),
});

export const forgotPasswordSchema = z.object({ email: emailSchema });
export const newPasswordSchema = z.object({ newPassword: passwordSchema });

export const signUpSchema = z.object({
  name: personNameSchema,
  email: emailSchema,
  password: passwordSchema,
  setupCode: z.string(),
});

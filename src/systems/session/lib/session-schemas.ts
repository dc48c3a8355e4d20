import { emailSchema, passwordSchema, personNameSchema } from '@contract/session';
import * as z from 'zod/mini';
import { param } from '@/lib/url-state';

export { instanceSchema, meSchema } from '@contract/session';

export const signInSchema = z.object({
  email: emailSchema,
  password: z.string().check(z.minLength(1, 'Enter your password.')),
});

export const signUpSchema = z.object({
  name: personNameSchema,
  email: emailSchema,
  password: passwordSchema,
  setupCode: z.string(),
});

/** Paths of this app only. Browsers read `//host` and `/\host` as other sites, and drop tabs and line breaks first. */
export const returnSearchSchema = z.object({ next: param(z.string().check(z.regex(/^\/(?![/\\])[^\s\\]*$/))) });

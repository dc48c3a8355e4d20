import * as z from 'zod/mini';
import type { Route } from '../route';

/* better-auth serves these routes. They describe only what the portal sends and reads. */

const credentialsSchema = z.object({ email: z.string(), password: z.string() });
const codeSchema = z.object({ code: z.string() });
const providerVisitSchema = z.object({
  provider: z.string(),
  callbackURL: z.string(),
  errorCallbackURL: z.string(),
  disableRedirect: z.boolean(),
});
const providerUrlSchema = z.object({ url: z.string().check(z.regex(/^https?:/)) });

export const signInRoute = {
  method: 'post',
  path: '/auth/sign-in/email',
  summary: 'Sign in with a password',
  body: credentialsSchema,
  reply: z.object({ twoFactorRedirect: z.optional(z.boolean()) }),
} as const satisfies Route;

export const verifyTotpRoute = {
  method: 'post',
  path: '/auth/two-factor/verify-totp',
  summary: 'Check an authenticator code',
  body: codeSchema,
} as const satisfies Route;

export const verifyRecoveryCodeRoute = {
  method: 'post',
  path: '/auth/two-factor/verify-backup-code',
  summary: 'Check a recovery code',
  body: codeSchema,
} as const satisfies Route;

export const signInWithProviderRoute = {
  method: 'post',
  path: '/auth/sign-in/social',
  summary: 'Sign in with the provider',
  body: providerVisitSchema,
  reply: providerUrlSchema,
} as const satisfies Route;

export const connectProviderRoute = {
  method: 'post',
  path: '/auth/link-social',
  summary: 'Connect the provider',
  body: providerVisitSchema,
  reply: providerUrlSchema,
} as const satisfies Route;

export const signUpRoute = {
  method: 'post',
  path: '/auth/sign-up/email',
  summary: 'Create an account',
  body: z.extend(credentialsSchema, {
    name: z.string(),
    setupCode: z.optional(z.string()),
    invitationToken: z.optional(z.string()),
  }),
} as const satisfies Route;

export const requestPasswordResetRoute = {
  method: 'post',
  path: '/auth/request-password-reset',
  summary: 'Ask for a password reset',
  body: z.object({ email: z.string() }),
} as const satisfies Route;

export const resetPasswordRoute = {
  method: 'post',
  path: '/auth/reset-password',
  summary: 'Reset a password',
  body: z.object({ token: z.string(), newPassword: z.string() }),
} as const satisfies Route;

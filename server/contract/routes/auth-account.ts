import * as z from 'zod/mini';
import type { Route } from '../route';

/* better-auth serves these routes of the account page. They describe only what the portal sends and reads. */

const confirmationSchema = z.object({ password: z.string() });
const recoveryCodesSchema = z.object({ backupCodes: z.array(z.string()) });

export const renameUserRoute = {
  method: 'post',
  path: '/auth/update-user',
  summary: 'Change the caller’s name',
  body: z.object({ name: z.string() }),
} as const satisfies Route;

export const changePasswordRoute = {
  method: 'post',
  path: '/auth/change-password',
  summary: 'Change the caller’s password',
  body: z.object({ currentPassword: z.string(), newPassword: z.string(), revokeOtherSessions: z.boolean() }),
} as const satisfies Route;

export const enableTwoFactorRoute = {
  method: 'post',
  path: '/auth/two-factor/enable',
  summary: 'Start to set up two-factor authentication',
  body: confirmationSchema,
  reply: z.extend(recoveryCodesSchema, { totpURI: z.string() }),
} as const satisfies Route;

export const disableTwoFactorRoute = {
  method: 'post',
  path: '/auth/two-factor/disable',
  summary: 'Turn two-factor authentication off',
  body: confirmationSchema,
} as const satisfies Route;

export const renewRecoveryCodesRoute = {
  method: 'post',
  path: '/auth/two-factor/generate-backup-codes',
  summary: 'Replace the recovery codes',
  body: confirmationSchema,
  reply: recoveryCodesSchema,
} as const satisfies Route;

export const endOtherSignInsRoute = {
  method: 'post',
  path: '/auth/revoke-other-sessions',
  summary: 'End the caller’s other sessions',
} as const satisfies Route;

import { listQuerySchema, pageOf } from '../paging';
import type { Route } from '../route';
import { accountSchema, activeSignInSchema } from '../session';

export const getAccountRoute = {
  method: 'get',
  path: '/account',
  summary: 'Read the caller’s sign-in methods',
  reply: accountSchema,
} as const satisfies Route;

export const resendVerificationRoute = {
  method: 'post',
  path: '/account/verification',
  summary: 'Send the caller a link that verifies their email address',
} as const satisfies Route;

export const listSignInsRoute = {
  method: 'get',
  path: '/account/sign-ins',
  summary: 'List the caller’s active sessions',
  query: listQuerySchema,
  reply: pageOf(activeSignInSchema),
} as const satisfies Route;

export const endSignInRoute = {
  method: 'delete',
  path: '/account/sign-ins/:signIn',
  summary: 'End one of the caller’s sessions',
} as const satisfies Route;

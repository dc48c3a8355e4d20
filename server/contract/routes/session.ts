import type { Route } from '../route';
import { instanceSchema, meSchema } from '../session';

export const getInstanceRoute = {
  method: 'get',
  path: '/instance',
  summary: 'Read this portal’s sign-up and sign-in options',
  reply: instanceSchema,
} as const satisfies Route;

export const getMeRoute = {
  method: 'get',
  path: '/me',
  summary: 'Read the caller’s identity',
  reply: meSchema,
} as const satisfies Route;

/** better-auth serves this route. */
export const signOutRoute = {
  method: 'post',
  path: '/auth/sign-out',
  summary: 'Sign out',
} as const satisfies Route;

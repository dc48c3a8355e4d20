import { ApiError } from '@/lib/api-error';
import { createHttp, noReply } from '@/lib/http';
import { instanceSchema, meSchema } from '../lib/session-schemas';
import type { Credentials, Instance, NewAccount, User } from '../types';

export class SessionApiError extends ApiError {}

const http = createHttp(SessionApiError);

/** better-auth's refusals name no field, so they are given theirs here. */
const AT_FIELD = new Map([
  [
    'INVALID_EMAIL_OR_PASSWORD',
    { field: 'password', message: 'This email address and password do not match an account.' },
  ],
  [
    'USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL',
    { field: 'email', message: 'This address already has an account. Sign in instead.' },
  ],
]);

function throwAtField(error: unknown): never {
  const detail = error instanceof ApiError && AT_FIELD.get(error.code);
  if (!detail) throw error;
  const { status, code, requestId } = error;
  throw new SessionApiError({ status, code, requestId, message: detail.message, details: [detail] });
}

export const sessionApi = {
  me: (signal?: AbortSignal): Promise<User> => http.get('me', meSchema, { signal }),
  instance: (signal?: AbortSignal): Promise<Instance> => http.get('instance', instanceSchema, { signal }),
  signIn: (json: Credentials, signal?: AbortSignal): Promise<void> =>
    http.post('auth/sign-in/email', noReply, { json, signal }).catch(throwAtField),
  signUp: (json: NewAccount, signal?: AbortSignal): Promise<void> =>
    http.post('auth/sign-up/email', noReply, { json, signal }).catch(throwAtField),
  signOut: (signal?: AbortSignal): Promise<void> => http.post('auth/sign-out', noReply, { json: {}, signal }),
};

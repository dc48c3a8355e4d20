import { getInstanceRoute, getMeRoute, signOutRoute } from '@contract/routes/session';
import { ApiError } from '@/lib/api/api-error';
import { createSend } from '@/lib/api/http';
import type { Instance, User } from '../types';

export class SessionApiError extends ApiError {
  override name = 'SessionApiError';
}

const send = createSend(SessionApiError);

export const sessionApi = {
  me: (signal?: AbortSignal): Promise<User> => send(getMeRoute, { signal }),
  instance: (signal?: AbortSignal): Promise<Instance> => send(getInstanceRoute, { signal }),
  signOut: (signal?: AbortSignal): Promise<void> => send(signOutRoute, { signal }),
};
